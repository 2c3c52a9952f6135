// All that the user has chosen: files, and options as the command line spells them. It survives a reload.

const STORAGE_KEY = location.pathname;
const REPORT_FLAGS = ['--estimators', '--level', '--coverage', '--combined'];
const LIST_FLAGS = ['--ignore-columns', '--ignore-rows', '--estimators'];
const SWITCH = true;

const listeners = [];

/** A file is {id, name}, with isMade if the page made it. An option's value is text, or true for a switch. */
export const choices = {files: [], metadata: null, options: {}};

/** The listener is told whether the files must be read again. */
export function onChange(listener) {
  listeners.push(listener);
}

/** Every change goes through here. Says whether the files must be read again. */
export function change(edit) {
  const before = form({forReading: true}).toString();
  edit();
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(choices));
  } catch {
    // Without storage, only a reload loses the choices.
  }
  const affectsReading = before !== form({forReading: true}).toString();
  listeners.forEach(listener => listener(affectsReading));
  return affectsReading;
}

/** Takes up the choices made before a reload, or else those of the command line. */
export function restore({files, metadata, options}) {
  let stored = null;
  try {
    stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY));
  } catch {
    // As above.
  }
  change(() => {
    Object.assign(choices, stored ?? {files, metadata});
    if (!stored) addWords(options);
  });
}

/** Sets an option; an empty value takes it back. */
export function set(flag, value) {
  if (value) choices.options[flag] = value;
  else delete choices.options[flag];
}

export function items(flag) {
  return splitList(choices.options[flag] ?? '');
}

export function splitList(text) {
  return text.split(/(?<!\\),/).map(item => item.trim()).filter(item => item);
}

/** Adds words as a command line would: lists add up. */
export function addWords(words) {
  for (const [flag, value] of pairs(words)) {
    set(flag, LIST_FLAGS.includes(flag) ? [...new Set([...items(flag), ...splitList(value)])].join(',') : value);
  }
}

/** Words as pairs of a flag and its value, which follows it or is joined to it by an equals sign. */
export function pairs(words) {
  const found = [];
  for (const word of words) {
    const [, flag, value] = /^(--[a-z-]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (flag) found.push([flag, value ?? SWITCH]);
    else found.at(-1)[1] = word;
  }
  return found;
}

export function readingOptions() {
  return Object.entries(choices.options).filter(([flag]) => !REPORT_FLAGS.includes(flag));
}

export function forgetReadingOptions() {
  readingOptions().forEach(([flag]) => set(flag, null));
}

export function form({forReading}) {
  return new URLSearchParams([
    ...choices.files.map(file => ['file', file.id]),
    ...choices.metadata ? [['metadata', choices.metadata.id]] : [],
    ...(forReading ? readingOptions() : Object.entries(choices.options))
      .map(([flag, value]) => ['option', value === SWITCH ? flag : `${flag}=${value}`]),
  ]);
}
