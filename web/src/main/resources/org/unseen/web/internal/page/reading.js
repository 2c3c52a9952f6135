// Step 2: how the files were read, the reader's question if it has one, and the ways to change the reading.
import {addWords, change, choices, form, onChange, pairs, readingOptions, set} from './choices.js';
import {byId, chip, count, element, fill} from './dom.js';
import {grid, reason, title} from './grid.js';
import {capitalized, phrase} from './phrases.js';
import {offerReport} from './report.js';
import {runJob} from './server.js';
import {Status} from './status.js';

const status = new Status(byId('reading'));
const radios = name => [...document.getElementsByName(name)];
/** The buttons say the same. */
const ADVICE_ON_FLAGS = /(?<=[.?]) (Give|Add|Use) --[^.]*\.$/;
let latest = null;

async function read() {
  offerReport(null);
  byId('reading').hidden = !choices.files.length;
  byId('reading').classList.add('stale');
  showChoices();
  if (!choices.files.length) return status.clear();

  const asked = form({forReading: true});
  const result = await status.run('Reading', (signal, onProgress) => runJob('readings', asked, signal, onProgress), read);
  if (!result) return;
  latest = {readings: [], offers: [], ...result};
  byId('reading').classList.remove('stale');
  showVerdict();
  showSheetChoice();
  showSheet();
  showControls();
  offerReport(latest);
}

function showVerdict() {
  const {data, problem, offers} = latest;
  fill(byId('verdict'), data
    ? element('div', {className: 'answer'},
      element('p', {}, element('b', {}, summary(data))),
      element('p', {className: 'hint'}, `${capitalized(data.description)}.`))
    : element('div', {className: offers.length ? 'question' : 'problem'},
      element('p', {}, offers.length ? problem.replace(ADVICE_ON_FLAGS, '') : problem),
      offers.length > 0 && element('div', {className: 'offers'}, offers.map(offerButton))));
}

function summary({sampleCount, samples: [first, ...others]}) {
  if (sampleCount === 1) return `One sample, with ${count(first.species, 'species', 'species')} in ${first.effort}.`;
  return `${count(sampleCount, 'sample')}: ${[first, ...others.slice(0, 4)].map(sample => sample.name).join(', ')}${sampleCount > 5 ? ', …' : '.'}`;
}

function offerButton({words, outcome}) {
  const take = () => {
    byId('verdict').focus();
    change(() => addWords(words));
  };
  return element('button', {onclick: take}, element('b', {}, phrase(pairs(words))), element('span', {}, outcome));
}

function showChoices() {
  fill(byId('chosen'), readingOptions().map(option => chip(phrase([option]), () => {
    byId('verdict').focus();
    change(() => set(option[0], null));
  }, phrase([option]))));
}

function showSheetChoice() {
  const select = byId('sheet-shown');
  const shown = Math.max(0, latest.readings.findIndex(reading => reading.file === select.value));
  fill(select, latest.readings.map(reading => element('option', {value: reading.file}, reading.file)));
  select.selectedIndex = shown;
  byId('sheet-choice').hidden = latest.readings.length < 2;
}

const shownReading = () => latest?.readings[byId('sheet-shown').selectedIndex];

/** Keeps the focus and the scrolling where they were, though the grid is made anew. */
function showSheet() {
  const reading = shownReading();
  const focused = byId('sheet').contains(document.activeElement) ? document.activeElement.id : '';
  const scrolled = byId('sheet').querySelector('.grid')?.scrollLeft ?? 0;
  fill(byId('sheet'), reading ? grid(reading) : []);
  byId('sheet').querySelector('.grid')?.scrollTo(scrolled, 0);
  byId(focused)?.focus({preventScroll: true});

  const leftOut = reading?.leftOut ?? [];
  fill(byId('remarks'),
    latest.data?.warnings.map(warning => element('p', {className: 'caution'}, warning)) ?? [],
    folded(`Left out or in doubt (${leftOut.length})`, leftOut.map(line => `${title(line)}: ${reason(line)}`)),
    folded('Why it was read this way', reading?.evidence ?? []),
    latest.data?.sampleCount > 1 && folded(
      latest.data.sampleCount > latest.data.samples.length ? `The first ${latest.data.samples.length} samples` : 'The samples',
      latest.data.samples.map(({name, species, effort}) => `${name}: ${count(species, 'species', 'species')} in ${effort}`)));
}

function folded(heading, lines) {
  return lines.length > 0
    && element('details', {}, element('summary', {}, heading), element('ul', {}, lines.map(line => element('li', {}, line))));
}

function showControls() {
  const {options} = choices;
  const reading = shownReading();
  const rows = options['--rows'] ?? reading?.orientation;
  byId('orientation').hidden = !rows && reading?.layout !== 'table';
  radios('rows').forEach(radio => radio.checked = radio.value === rows);

  // Some files say themselves that they are of sampling units.
  const fileSaysUnits = latest.data?.isIncidence && !options['--incidence'] && !options['--units'];
  const design = options['--incidence'] ? 'incidence' : options['--units'] ? 'units' : 'individuals';
  radios('design').forEach(radio => radio.checked = radio.value === design);
  byId('design').hidden = Boolean(fileSaysUnits);
  byId('units').value = options['--units'] ?? '';
}

function chooseDesign(design) {
  const units = byId('units').value.trim();
  if (design === 'units' && !units) {
    status.fail('Type how many plots, traps or nights there were.');
    offerReport({});
    byId('units').focus();
    return;
  }
  const affectsReading = change(() => {
    set('--incidence', design === 'incidence');
    set('--units', design === 'units' && units);
  });
  // Going back from a number that was never typed changes no option, but must lift the demand for it.
  if (!affectsReading) read();
}

radios('rows').forEach(radio => radio.onchange = () => change(() => set('--rows', radio.value)));
radios('design').forEach(radio => radio.onchange = () => chooseDesign(radio.value));
byId('units').onchange = () => chooseDesign('units');
byId('sheet-shown').onchange = () => {
  showSheet();
  showControls();
};
onChange(affectsReading => affectsReading && read());
