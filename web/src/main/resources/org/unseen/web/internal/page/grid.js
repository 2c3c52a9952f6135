// The corner of a sheet, with a button for each row and column that shows its role and changes it.
import {addWords, change, choices, items, set} from './choices.js';
import {byId, element, fill} from './dom.js';

/** What each role is called, and the class that colours it. */
const ROLES = new Map(Object.entries({
  'note': ['note', 'out'],
  'header': ['header', 'label'],
  'species-names': ['species names', 'species'],
  'sample-names': ['sample names', 'sample'],
  'species': ['species', 'species'],
  'sample': ['sample', 'sample'],
  'record': ['record', 'label'],
  'counts': ['counts', 'label'],
  'frequencies': ['times seen', 'label'],
  'detail': ['detail', 'detail'],
  'total': ['total', 'out'],
  'left-out': ['left out', 'out'],
  'doubted': ['in doubt', 'doubted'],
}));

const COLUMN_ROLES = [
  ['--species-column', 'species-names', 'It names the species'],
  ['--sample-column', 'sample-names', 'It names the samples'],
  ['--count-column', 'counts', 'It holds each record’s count'],
];
const NAMING_FLAGS = [...COLUMN_ROLES.map(([flag]) => flag), '--group-column', '--by'];
const STEPS = {ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1};

const roleOf = line => ROLES.get(line.role) ?? ['–', 'label'];
const ignoring = line => line.isRow ? '--ignore-rows' : '--ignore-columns';
const isIgnored = line => items(ignoring(line)).includes(line.reference);
export const reason = line => isIgnored(line) ? 'your choice' : line.reason;
const buttonId = line => `${line.isRow ? 'row' : 'column'}-${line.number}`;

export function title(line) {
  return line.name ? `${line.isRow ? 'Row' : 'Column'} “${line.name}”` : `${line.isRow ? 'Row' : 'Column'} ${line.number}`;
}

/** Takes back whatever the user said of a row or column. */
function release(line) {
  set(ignoring(line), items(ignoring(line)).filter(name => name !== line.reference).join(','));
  NAMING_FLAGS.filter(flag => choices.options[flag] === line.reference).forEach(flag => set(flag, null));
}

/** What a row or column could be instead, as pairs of a label and the words that say so. */
function alternatives(line, reading) {
  const isChosen = isIgnored(line) || NAMING_FLAGS.some(flag => choices.options[flag] === line.reference);
  const isOut = roleOf(line)[1] === 'out';
  const isInBody = other => !['note', 'header'].includes(other.role);
  const couldBeDetail = isInBody(line) && line.isRow === (reading.orientation === 'species');
  const firstOfCounts = reading.rows.find(isInBody);
  return [
    isChosen && [isIgnored(line) ? 'Put it back' : 'Let Unseen decide', []],
    !isOut && ['Leave it out', [`${ignoring(line)}=${line.reference}`]],
    line.reason && isInBody(line) && !isIgnored(line) && !choices.options['--keep-all'] && ['Count it, and all else in doubt', ['--keep-all']],
    ...COLUMN_ROLES.map(([flag, role, label]) => !line.isRow && line.role !== role && [label, [`${flag}=${line.reference}`]]),
    couldBeDetail && line.role !== 'detail' && ['It puts the samples in groups', [`--by=${line.reference}`]],
    line === firstOfCounts && reading.orientation === 'species' && line.role !== 'detail'
      && ['It gives the numbers of sampling units', ['--units=first-row']],
  ].filter(alternative => alternative);
}

function askRole(line, reading) {
  byId('role-title').textContent = title(line);
  byId('role-now').textContent = ROLES.has(line.role) ? `Now: ${roleOf(line)[0]}${line.reason ? ` (${reason(line)})` : ''}.` : '';
  fill(byId('roles'), alternatives(line, reading).map(([label, words]) => element('button', {
    onclick: () => change(() => {
      release(line);
      addWords(words);
    }),
  }, label)));
  byId('role-dialog').showModal();
}

/** The buttons of one axis are a single stop for the Tab key; the arrows move along it. */
function roleButtons(lines, reading) {
  const buttons = lines.map((line, index) => element('button', {
    id: buttonId(line),
    className: `role ${roleOf(line)[1]}`,
    tabIndex: index === 0 ? 0 : -1,
    title: reason(line),
    ariaLabel: `${title(line)}: ${roleOf(line)[0]}. Change`,
    ariaHasPopup: 'dialog',
    onclick: () => askRole(line, reading),
    onfocus: () => buttons.forEach((button, other) => button.tabIndex = other === index ? 0 : -1),
    onkeydown: event => {
      if (!(event.key in STEPS)) return;
      event.preventDefault();
      buttons[index + STEPS[event.key]]?.focus();
    },
  }, roleOf(line)[0]));
  return buttons;
}

function cell(text, row, column) {
  const kinds = [roleOf(row)[1], roleOf(column)[1]];
  const isName = row.role === 'header' || column.role.endsWith('-names');
  
  const kind = ['out', 'doubted', 'detail'].find(marked => kinds.includes(marked)) ?? (isName ? kinds[1] : 'plain');
  const isNumber = /^-?[\d.,]+$/.test(text);
  return element('td', {className: `${kind}${isName ? ' name' : ''}${isNumber ? ' n' : ''}`, title: text.length > 24 ? text : ''}, text);
}

export function grid(reading) {
  const {rows, columns, cells} = reading;
  if (!rows.length) return [];
  const rowButtons = roleButtons(rows, reading);
  const head = element('tr', {}, element('td', {}),
    roleButtons(columns, reading).map(button => element('th', {scope: 'col'}, button)));
  const body = rows.map((row, r) => element('tr', {},
    element('th', {scope: 'row'}, element('span', {className: 'line'}, String(row.number)), rowButtons[r]),
    columns.map((column, c) => cell(cells[r][c], row, column))));
  return [
    element('p', {className: 'hint'},
      'The top left corner. Click the role of a row or column to change it.'),
    element('div', {className: 'grid'},
      element('table', {ariaLabel: reading.file}, element('thead', {}, head), element('tbody', {}, body))),
  ];
}
