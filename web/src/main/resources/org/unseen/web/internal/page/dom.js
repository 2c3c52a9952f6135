export const byId = id => document.getElementById(id);

/** Makes an element. Children that are strings become text and never markup; empty ones are left out. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  fill(made, ...children);
  return made;
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().filter(child => child));
}

/** Something that was chosen, with a button that takes it back. */
export function chip(name, onRemove, ...content) {
  const remove = element('button', {ariaLabel: `Remove: ${name}`, title: 'Remove', onclick: onRemove}, '×');
  return element('li', {}, element('span', {}, ...content), remove);
}

export function count(number, one, many = `${one}s`) {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}
