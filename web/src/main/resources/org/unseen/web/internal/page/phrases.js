// Options in plain words, for the buttons that answer a question and for the list of what was chosen.
import {splitList} from './choices.js';

const AND = new Intl.ListFormat('en-GB');
const quoted = name => /^(line|column) \d+$/.test(name) ? name : `“${name}”`;
const names = list => AND.format(splitList(list).map(name => quoted(name.replaceAll('\\,', ','))));

const LAYOUTS = new Map([
  ['table', 'a table of species and samples'],
  ['records', 'a list of records'],
  ['frequencies', 'the numbers of species seen once, twice and so on'],
  ['counts', 'a bare list of counts'],
  ['histories', 'capture histories'],
]);

const PHRASES = new Map(Object.entries({
  '--layout': layout => `it is ${LAYOUTS.get(layout) ?? layout}`,
  '--rows': rows => `each row is a ${rows === 'species' ? 'species' : 'sample'}`,
  '--incidence': () => 'each sample is one sampling unit',
  '--units': units => units === 'first-row'
    ? 'the first row gives the numbers of sampling units'
    : `the numbers count sampling units, out of ${units}`,
  '--species-column': name => `${quoted(name)} names the species`,
  '--sample-column': list => `${names(list)} ${splitList(list).length > 1 ? 'name' : 'names'} the samples`,
  '--count-column': name => `${quoted(name)} holds the counts`,
  '--group-column': name => `pool samples by ${quoted(name)}`,
  '--by': name => `compare groups by ${quoted(name)}`,
  '--ignore-columns': list => `leave out ${names(list)}`,
  '--ignore-rows': list => `leave out ${names(list)}`,
  '--keep-all': () => 'count every doubted row and column',
  '--fill-down': () => 'a blank sample means the one above',
  '--samples': list => `use only ${names(list)}`,
  '--sheet': name => `read the sheet “${name}”`,
  '--all-sheets': () => 'read every sheet',
  '--label': label => `use the label ${label}`,
  '--input-format': name => `read it as ${name}`,
}));

/** A sentence without its full stop, for pairs of a flag and its value. */
export function phrase(options) {
  return capitalized(options
    .map(([flag, value]) => PHRASES.get(flag)?.(value) ?? (value === true ? flag : `${flag} ${value}`))
    .join('; '));
}

export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
