// Says which files could not be saved, and lets the writer settle a clash with another program's edit.
import { showDialog } from '../shell/dialog.js';
import { button, h, refill } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { attempt } from '../shell/notices.js';
import { onNews } from '../shell/server.js';
import { documents } from './documents.js';
import { languageOf, monaco } from './monaco.js';

/** @typedef {import('./document.js').Document} Document */

/** @param {Document} document */
async function compare(document) {
  const theirs = await document.readDisk();
  const surface = h('div', { class: 'comparison' });
  const closed = showDialog({
    title: `Two versions of ${document.path}`,
    size: 'full',
    body: [
      h('p', {}, 'The file on disk is on the left. Yours is on the right, where you can edit it or take parts over.'),
      surface,
    ],
    cancel: 'Decide later',
    action: 'Save the right one',
    run: () => document.keepMine(theirs),
  });
  const original = monaco.editor.createModel(theirs.text, languageOf(document.path));
  const view = monaco.editor.createDiffEditor(surface, {
    automaticLayout: true,
    wordWrap: 'on',
    useInlineViewWhenSpaceIsLimited: false,
    originalAriaLabel: 'The file on disk',
    modifiedAriaLabel: 'Your text',
  });
  view.setModel({ original, modified: document.model });
  view.revealFirstDiff();
  await closed;
  view.setModel(null);
  view.dispose();
  original.dispose();
}

/** @param {Document} document */
function describe(document) {
  const { path } = document;
  /** @type {(label: string, work: () => Promise<unknown>) => HTMLElement} */
  const choice = (label, work) => button(label, () => attempt(work), { 'data-key': `${label} ${path}` });
  const parts =
    document.state === 'failed'
      ? [h('p', {}, `${path} is not saved. ${document.fault}`), choice('Try again', () => document.save())]
      : [
          h('p', {}, `Another program has changed ${path}, and so have you. Nothing has been overwritten.`),
          choice('Compare', () => compare(document)),
          choice('Keep mine', async () => document.keepMine(await document.readDisk())),
          choice('Take theirs', async () => document.takeTheirs(await document.readDisk())),
        ];
  return h('div', { class: 'banner danger' }, icon('warning'), parts);
}

export function createTrouble() {
  const element = h('div', { role: 'alert' });
  let shown = '';
  function render() {
    const troubled = [...documents.values()].filter(({ state }) => state === 'clash' || state === 'failed');
    const summary = troubled.map(({ path, state, fault }) => path + state + fault).join();
    if (summary !== shown) refill(element, troubled.map(describe));
    shown = summary;
  }
  onNews('document', render);
  onNews('documentClosed', render);
  return element;
}
