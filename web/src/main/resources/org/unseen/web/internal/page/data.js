// Step 1: files that are dropped, chosen, pasted or taken from the examples.
import {change, choices, forgetReadingOptions, onChange, set} from './choices.js';
import {byId, chip, element, fill} from './dom.js';
import {ask, upload} from './server.js';
import {Status} from './status.js';

export const status = new Status(byId('data'));
let limit = {bytes: Infinity};

export function setLimit(stated) {
  limit = stated;
}

const held = () => [...choices.files, choices.metadata].filter(file => file);
const discard = file => ask('DELETE', `files/${file.id}`).catch(() => {});

/** Makes a change, and has Unseen delete the copies that it leaves unused. */
function changeFiles(edit) {
  const before = held();
  change(edit);
  before.filter(file => !held().includes(file)).forEach(discard);
}

/** Uploads all the files or none, so that a failure leaves the page as it was. */
async function receive(files, place) {
  const received = await status.run('Copying', async (signal, onProgress) => {
    const tooLarge = files.find(file => file.size > limit.bytes);
    if (tooLarge) throw new Error(`${tooLarge.name} ${limit.refusal}`);
    const copies = [];
    try {
      for (const file of files) {
        copies.push({id: await upload(file, signal, onProgress), name: file.name, isMade: file.isMade});
      }
      return copies;
    } catch (error) {
      copies.forEach(discard);
      throw error;
    }
  });
  if (received) {
    changeFiles(() => place(received));
    byId('reading-title').focus();
  }
}

/** A corrected file keeps the choices that were made for it; other data start afresh. */
function replace(files) {
  const names = list => list.map(file => file.name).sort().join('/');
  if (names(files) !== names(choices.files) || files[0].isMade) {
    forgetReadingOptions();
    choices.metadata = null;
  }
  choices.files = files;
}

function add(files) {
  choices.files = [...choices.files.filter(old => !files.some(file => file.name === old.name)), ...files];
}

function useAsMetadata([file]) {
  choices.metadata = file;
}

function remove(file) {
  changeFiles(() => {
    choices.files = choices.files.filter(other => other !== file);
    if (choices.metadata === file) choices.metadata = null;
  });
  byId('choose').focus();
}

/** The user has no such file, so the page offers to save it. */
function made(content, name) {
  return Object.assign(new File([content], name), {isMade: true});
}

const picker = byId('picker');
let placePicked = replace;

function pick(place) {
  placePicked = place;
  picker.multiple = place !== useAsMetadata;
  picker.click();
}

picker.onchange = () => {
  const files = [...picker.files];
  picker.value = '';
  if (files.length) receive(files, placePicked);
};
byId('choose').onclick = () => pick(replace);
byId('add').onclick = () => pick(add);
byId('add-metadata').onclick = () => pick(useAsMetadata);

function receiveCells(text) {
  byId('cells').value = text;
  receive([made(text, text.includes('\t') ? 'pasted.tsv' : 'pasted.csv')], replace);
}

byId('paste').onclick = () => byId('paste-dialog').showModal();
byId('use-cells').onclick = () => byId('cells').value && receiveCells(byId('cells').value);

// A stray paste must not replace the data, so once there are some, it only fills the dialog.
document.onpaste = event => {
  const text = event.clipboardData.getData('text/plain');
  if (!text.trim() || event.target.closest?.('textarea, input:not([type]), dialog')) return;
  event.preventDefault();
  if (choices.files.length) {
    byId('cells').value = text;
    byId('paste-dialog').showModal();
  } else {
    receiveCells(text);
  }
};

for (const button of document.querySelectorAll('[data-example]')) {
  const {example, units} = button.dataset;
  button.onclick = async () => {
    const response = await fetch(`examples/${example}`).catch(() => null);
    if (!response?.ok) return status.fail('The example could not be fetched. Is Unseen still running?');
    receive([made(await response.blob(), example)], files => {
      replace(files);
      set('--units', units);
    });
  };
}

/** A file may be dropped anywhere in a document: otherwise the browser would leave the page to show it. */
export function acceptDrops(target) {
  target.ondragover = event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.add('dragging');
  };
  target.ondragleave = () => document.body.classList.remove('dragging');
  target.ondrop = event => {
    document.body.classList.remove('dragging');
    const files = [...event.dataTransfer.files];
    if (!files.length) return;
    event.preventDefault();
    byId('data').scrollIntoView();
    if ([...event.dataTransfer.items].some(item => item.webkitGetAsEntry()?.isDirectory)) {
      status.fail('That is a folder. Open it, and drop the files that are in it; or zip it, if it is an archive.');
    } else {
      receive(files, replace);
    }
  };
}

function fileChip(file) {
  const isMetadata = file === choices.metadata;
  const canBeMetadata = !choices.metadata && choices.files.length > 1;
  const makeMetadata = () => {
    change(() => Object.assign(choices, {files: choices.files.filter(other => other !== file), metadata: file}));
    byId('reading-title').focus();
  };
  return chip(
    file.name,
    () => remove(file),
    isMetadata && 'Metadata: ',
    element('b', {}, file.name),
    file.isMade && element('a', {href: `files/${file.id}`, download: file.name, ariaLabel: `Save ${file.name}`}, 'save'),
    canBeMetadata && element('button',
      {className: 'link', ariaLabel: `Use ${file.name} as metadata`, onclick: makeMetadata}, 'use as metadata'));
}

acceptDrops(document);
onChange(() => {
  byId('held').hidden = !held().length;
  byId('add-metadata').hidden = Boolean(choices.metadata);
  byId('data').classList.toggle('filled', choices.files.length > 0);
  fill(byId('files'), held().map(fileChip));
});
