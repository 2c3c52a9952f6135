// Ties each control that has a data-flag to that option.
import {change, choices, onChange, set} from './choices.js';

const fields = document.querySelectorAll('[data-flag]');
const NUMBER = /^\d*\.?\d+$/;

/** Moves the decimal point, since 99.9 / 100 is not 0.999. Other text is left as it is. */
function shifted(text, places) {
  return NUMBER.test(text) ? String(Number(`${text}e${places}`)) : text;
}

/** Whoever types 0.95 means 95%. */
function share(typed) {
  const number = typed.replace(',', '.').replace(/\s*%$/, '');
  return shifted(number, Number(number) < 1 ? 0 : -2);
}

/** A sentence for a percentage that is none: the command line's own would speak of shares. */
export function percentProblem() {
  const isShare = text => NUMBER.test(text) && text > 0 && text <= 1;
  const wrong = [...fields].find(field => field.dataset.percent && field.value && !isShare(share(field.value)));
  return wrong && `The ${wrong.dataset.percent} must be a percentage between 0 and 100, not “${wrong.value}”.`;
}

function valueOf(field) {
  if (field.type === 'checkbox') return field.checked;
  return field.dataset.percent ? share(field.value.trim()) : field.value.trim();
}

function showFields() {
  for (const field of fields) {
    const value = choices.options[field.dataset.flag] ?? '';
    if (field.type === 'checkbox') field.checked = value === true;
    else field.value = field.dataset.percent ? shifted(value, 2) : value;
  }
}

for (const field of fields) {
  field.onchange = () => change(() => set(field.dataset.flag, valueOf(field)));
}
onChange(showFields);
