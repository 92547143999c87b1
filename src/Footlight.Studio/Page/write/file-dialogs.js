// Adds, renames and removes the game's files.
import { showDialog } from '../shell/dialog.js';
import { h, labelled } from '../shell/dom.js';
import { game, listFiles } from '../shell/game.js';
import { toast } from '../shell/notices.js';
import { openPlace } from '../shell/places.js';
import { call, spread } from '../shell/server.js';
import { closeDocument, documents, saveAll } from './documents.js';
import { applyEdits } from './edits.js';
import { languageClient, pathOf, uriOf } from './language.js';

const BUILT_IN = 'A built-in screen, to change';

/** @type {Record<string, {folder: string, extension: string, text: string}>} */
const KINDS = {
  'A script': {
    folder: 'scripts',
    extension: '.nani',
    text: '; Other scripts come here with @goto and the name of this file.\n\n',
  },
  'An ink story': { folder: 'scripts', extension: '.ink', text: 'Once upon a time.\n-> END\n' },
  'A screen': {
    folder: 'screens',
    extension: '.html',
    text: '<div>\n  <p>A script shows this with @showUI and the name of this file.</p>\n</div>\n',
  },
  'A style sheet': { folder: 'screens', extension: '.css', text: '/* These rules hold for every screen. */\n' },
  'C# code': { folder: 'code', extension: '.cs', text: '// Commands, actors and screens of the game’s own go here.\n' },
};

/**
 * @param {string} kind
 * @param {string} name
 */
async function create(kind, name) {
  const { folder, extension, text } = KINDS[kind];
  const path = `${folder}/${name.toLowerCase().endsWith(extension) ? name : name + extension}`;
  if (game.texts.some(known => known.toLowerCase() === path.toLowerCase()))
    throw new Error(`There is a file called ${path} already.`);
  return call('create', { path, text });
}

export async function addFile() {
  const kind = h(
    'select',
    { onchange: follow },
    [...Object.keys(KINDS), BUILT_IN].map(each => h('option', {}, each)),
  );
  const name = h('input', { required: true, autofocus: true, spellcheck: 'false' });
  const screen = h(
    'select',
    {},
    game.screens.map(key => h('option', {}, key)),
  );
  const nameField = labelled('Name', name);
  const screenField = labelled('Screen', screen);
  let file = '';

  function follow() {
    nameField.hidden = name.disabled = kind.value === BUILT_IN;
    screenField.hidden = kind.value !== BUILT_IN;
  }

  async function run() {
    file = await (kind.value === BUILT_IN
      ? call('copyScreen', { path: screen.value })
      : create(kind.value, name.value.trim()));
    await listFiles();
  }

  follow();
  const body = [labelled('Kind', kind), nameField, screenField];
  if (await showDialog({ title: 'New file', body, action: 'Create', run })) openPlace({ file, line: 2 });
}

/** @param {string} path */
async function requireSaved(path) {
  await saveAll();
  if ((documents.get(path)?.state ?? 'saved') !== 'saved')
    throw new Error('This file has text that is not saved. Settle that first.');
}

/** @param {string} path */
export async function renameFile(path) {
  const name = h('input', { required: true, value: path, spellcheck: 'false' });
  const wasOpen = documents.has(path);
  async function run() {
    await requireSaved(path);
    const to = name.value.trim();
    const files = [{ oldUri: uriOf(path), newUri: uriOf(to) }];
    const changes = (await languageClient().ask('workspace/willRenameFiles', { files }))?.changes ?? {};
    await call('rename', { path, to });
    spread('renamed', to);
    closeDocument(path);
    await listFiles();

    // A script may name itself, and is in another file by now.
    const moved = Object.entries(changes).map(([uri, edits]) => [pathOf(uri) === path ? uriOf(to) : uri, edits]);
    await applyEdits(Object.fromEntries(moved));
  }

  const body = [
    labelled('Path in the game', name),
    h(
      'p',
      { class: 'hint' },
      'Lines of scripts that name it are changed too. Any that cannot be will be listed as problems.',
    ),
  ];
  if ((await showDialog({ title: 'Rename', body, action: 'Rename', run })) && wasOpen)
    openPlace({ file: name.value.trim(), line: 0 });
}

/** @param {string} path */
export function removeFile(path) {
  return showDialog({
    title: `Remove ${path}?`,
    body: [h('p', {}, 'It is moved to the hidden folder .trash in the game, from where you can take it back.')],
    action: 'Remove',
    isRisky: true,
    async run() {
      await requireSaved(path);
      const trashed = await call('remove', { path });
      toast(`Removed ${path}.`, 'check', { label: 'Undo', run: () => call('restore', { path: trashed, to: path }) });
      closeDocument(path);
      await listFiles();
    },
  });
}
