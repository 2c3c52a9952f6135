// Step 3: the estimators and groups, the report itself, and the command that makes the same one.
import {change, choices, form, items, onChange, set} from './choices.js';
import {acceptDrops} from './data.js';
import {byId, element, fill} from './dom.js';
import {percentProblem} from './fields.js';
import {runJob} from './server.js';
import {Status} from './status.js';

const status = new Status(byId('report'));
let data = null;

/** Given the latest reading, or null while there is none. */
export function offerReport(reading) {
  data = reading?.data ?? null;
  withdraw();
  if (data) {
    byId('combined').hidden = !data.isIncidence || !data.namesSpecies || data.sampleCount < 2;
    if (byId('combined').hidden) set('--combined', null);
    showEstimators(data.estimators);
    showGroups(data.details);
  }
  byId('report').hidden = !choices.files.length || (byId('report').hidden && !data);
  byId('run').disabled = !data;
  if (reading) byId('run-hint').textContent = data ? '' : 'Settle how the data are read first.';
}

/** A report is never left on show beside choices that did not make it. */
function withdraw() {
  status.clear();
  if (!byId('result').hidden) byId('run-hint').textContent = 'The choices have changed since the last report.';
  byId('result').hidden = true;
  fill(byId('frame'));
}

function showEstimators(estimators) {
  const usual = estimators.filter(estimator => estimator.isUsual);
  const others = estimators.filter(estimator => !estimator.isUsual);
  // Estimators for individuals are of no use on sampling units, nor the other way round.
  const chosen = items('--estimators');
  if (!chosen.every(name => estimators.some(estimator => estimator.name === name))) set('--estimators', null);
  const ticked = choices.options['--estimators'] ? chosen : usual.map(estimator => estimator.name);

  const box = ({name, label, description, isHeadline}) => element('label', {},
    element('input', {type: 'checkbox', value: name, checked: isHeadline || ticked.includes(name), disabled: isHeadline}),
    element('span', {}, element('b', {}, label),
      description !== label && element('span', {className: 'hint'}, description)));
  fill(byId('usual-estimators'), usual.map(box));
  fill(byId('other-estimators'), others.map(box));
  byId('other-estimators-title').textContent = `${others.length} more`;
  if (others.some(({name}) => ticked.includes(name))) byId('other-estimators').parentElement.open = true;

  byId('estimators').onchange = () => {
    const names = [...byId('estimators').querySelectorAll(':checked')].map(input => input.value).join(',');
    change(() => set('--estimators', names !== usual.map(({name}) => name).join(',') && names));
  };
}

function showGroups(details) {
  const names = [...new Set([...details, choices.options['--by'], choices.options['--group-column']])].filter(name => name);
  for (const select of document.querySelectorAll('.groups')) {
    fill(select,
      element('option', {value: ''}, names.length ? 'nothing' : 'needs metadata'),
      names.map(name => element('option', {value: name}, name)));
    select.value = choices.options[select.dataset.flag] ?? '';
    select.disabled = !names.length;
  }
}

async function run() {
  withdraw();
  byId('run-hint').textContent = '';
  if (percentProblem()) return status.fail(percentProblem());
  const asked = form({forReading: false});
  const result = await status.run('Estimating', (signal, onProgress) => runJob('reports', asked, signal, onProgress));
  if (result?.problem) status.fail(result.problem);
  else if (result) show(result);
}

function show({id, command, shell}) {
  byId('save-report').href = `jobs/${id}/html`;
  byId('save-workbook').href = `jobs/${id}/xlsx`;
  const copies = [...choices.files, choices.metadata].filter(file => file && !file.isLent);
  const where = copies.some(file => file.isMade)
    ? `, in the folder where you save ${copies.find(file => file.isMade).name} (see step 1)`
    : copies.length ? `, in the folder that holds your ${copies.length > 1 ? 'files' : 'file'}` : '';
  byId('command-hint').textContent = `For the same report, run this in ${shell}${where}:`;
  byId('command').textContent = command;
  byId('copy').textContent = 'Copy';
  fill(byId('frame'), frame(`jobs/${id}/report`));
  byId('result').hidden = false;
  byId('run-hint').textContent = 'The report is ready.';
}

/** A frame as tall as the report in it, so that the page has one scroll bar. */
function frame(src) {
  const made = element('iframe', {src, title: 'The report'});
  made.onload = () => {
    const report = made.contentDocument;
    if (!report) return;
    const fit = () => made.style.height = `${Math.ceil(report.documentElement.getBoundingClientRect().height)}px`;
    new made.contentWindow.ResizeObserver(fit).observe(report.documentElement);
    fit();
    acceptDrops(report);
    byId('result').scrollIntoView();
  };
  return made;
}

byId('run').onclick = run;
byId('copy').onclick = () => {
  getSelection().selectAllChildren(byId('command'));
  navigator.clipboard.writeText(byId('command').textContent).then(() => byId('copy').textContent = 'Copied', () => {});
};
onChange(withdraw);
