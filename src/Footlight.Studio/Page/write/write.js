// The Write view: the files, the text, its problems, and the game playing beside them.
import { button, byId, fill, h, iconButton } from '../shell/dom.js';
import { game } from '../shell/game.js';
import { recall } from '../shell/memory.js';
import { attempt } from '../shell/notices.js';
import { onNews } from '../shell/server.js';
import { goTo } from '../shell/views.js';
import { folderOf, nameOf } from '../shell/words.js';
import { createTrouble } from './clash.js';
import { documents, openDocument, restoreDrafts, watchDocuments } from './documents.js';
import { Editor, LAST_FILE } from './editor.js';
import { removeFile, renameFile } from './file-dialogs.js';
import { createFiles } from './files.js';
import { languageClient } from './language.js';
import { isScript, loadMonaco } from './monaco.js';
import { writePosition } from './placing.js';
import { Preview } from './preview.js';
import { createProblems } from './problems.js';
import { provideLanguage } from './providers.js';
import { createSplitter } from './splitter.js';

/** @typedef {import('./document.js').Document} Document */

const STATES = { saved: 'Saved', unsaved: 'Saving…', clash: 'Not saved', failed: 'Not saved' };

/** The screen that a file is, if it is one that a script can show. @param {string} path */
const screenOf = path => /^screens\/([^/]+)\.html$/.exec(path)?.[1];

/**
 * The bar above the text.
 * @param {() => Document | null} shown
 * @param {() => unknown} play
 */
function createBar(shown, play) {
  const title = h('h1', {});
  const state = h('span', { class: 'hint' });
  const playButton = button('', play, { class: 'button primary', icon: 'play', title: 'Ctrl+Enter' });
  const caption = playButton.appendChild(h('span', {}));
  const rename = iconButton('write', 'Rename this file', () => renameFile(shown()?.path ?? ''));
  const remove = iconButton('trash', 'Remove this file', () => removeFile(shown()?.path ?? ''));

  function render() {
    const document = shown();
    const path = document?.path ?? '';
    fill(title, folderOf(path) && h('span', {}, `${folderOf(path)}/`), nameOf(path) || 'No file is open');
    const words =
      document?.state === 'unsaved' && !document.savesItself ? 'Ctrl+S saves' : STATES[document?.state ?? 'saved'];
    state.textContent = !document ? '' : document.encoding === 'utf-8' ? words : `${words} · ${document.encoding}`;
    caption.textContent = screenOf(path) ? 'Show this screen' : 'Play from here';
    playButton.hidden = !screenOf(path) && !isScript(path);
    rename.hidden = remove.hidden = !document;
  }

  onNews('shown', render);
  onNews('document', render);
  render();
  return h('div', { class: 'bar' }, title, state, rename, remove, playButton);
}

/**
 * Has the text follow the game, and the game's characters write into the text.
 * @param {Preview} preview
 * @param {Editor} editor
 */
function tie(preview, editor) {
  preview.onPlace = (place, isFollowed) => {
    editor.markPlaying(place);
    if (!place || !isFollowed || !game.texts.includes(place.file)) return;

    // Another file never comes in under the writer's hands.
    if (place.file === editor.document?.path || !editor.hasFocus) attempt(() => editor.open(place, false));
  };
  preview.onDrop = (place, drop) =>
    attempt(async () => {
      if (!isScript(place.file)) throw new Error('This line is not in a script, so the position cannot be written.');
      const document = await openDocument(place.file);
      await editor.open({ file: place.file, line: writePosition(document, place.line, drop) });
    });
}

export function createWrite() {
  /** @type {Editor | undefined} */
  let editor;
  const client = languageClient();
  const preview = new Preview();
  const surface = h('div', { class: 'surface' });
  const bar = createBar(() => editor?.document ?? null, play);

  function play() {
    const place = editor?.cursor;
    const screen = screenOf(place?.file ?? '');
    if (screen) preview.showScreen(screen);
    else if (place && isScript(place.file)) preview.playFrom(place);
  }

  async function showAny() {
    const file = [recall(LAST_FILE), game.first, ...game.texts].find(path => game.texts.includes(path));
    if (file) await editor?.open({ file, line: 0 }, false);
  }

  async function start() {
    await loadMonaco();
    provideLanguage(client);
    editor = new Editor(surface, play);
    tie(preview, editor);
    const [restored] = (await restoreDrafts()).filter(path => documents.has(path));
    await (restored ? editor.open({ file: restored, line: 0 }, false) : showAny());

    // The language server always answers for a script that is opened, so the list of problems is filled even if it is empty.
    if (game.first) await openDocument(game.first);
    onNews('listed', () => editor?.document || attempt(showAny));
    return editor;
  }

  watchDocuments();
  const started = attempt(start);
  onNews('openPlace', place =>
    attempt(async () => {
      if (!game.texts.includes(place.file) && !documents.has(place.file)) return goTo('Assets');
      goTo('Write');
      return (await started)?.open(place);
    }),
  );
  onNews('replay', finding => {
    goTo('Write');
    preview.replay(finding);
  });

  const element = h(
    'div',
    { class: 'view write' },
    createFiles(client),
    h('section', { class: 'text', 'aria-label': 'Text' }, bar, createTrouble(), surface, createProblems(client)),
  );
  return { element, beside: [createSplitter(byId('views')), preview.element] };
}
