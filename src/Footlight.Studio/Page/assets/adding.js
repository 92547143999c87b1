// Adds files that were dropped on the page, or picked.
import { showDialog } from '../shell/dialog.js';
import { h, labelled } from '../shell/dom.js';
import { toast } from '../shell/notices.js';
import { addressOf, send } from '../shell/server.js';
import { goTo } from '../shell/views.js';
import { count, extensionOf } from '../shell/words.js';

const USUAL_FOLDERS = [
  'backgrounds',
  'characters',
  'avatars',
  'buttons',
  'pictures',
  'audio',
  'voice',
  'movies',
  'fonts',
];

/** Each kind of file with its usual folder, and the folders that are only for another kind. */
const KINDS = {
  pictures: { usual: 'backgrounds', alien: /^(audio|voice|fonts)(\/|$)/ },
  sounds: { usual: 'audio', alien: /^(backgrounds|characters|avatars|buttons|pictures|movies|fonts)(\/|$)/ },
  films: { usual: 'movies', alien: /^(audio|voice|fonts)(\/|$)/ },
  fonts: { usual: 'fonts', alien: /^(?!fonts|locales)/ },
};

/** @param {File} file @returns {keyof typeof KINDS} */
function kindOf({ name, type }) {
  if (['ttf', 'otf'].includes(extensionOf(name))) return 'fonts';
  if (type.startsWith('audio/') || ['ogg', 'opus', 'flac'].includes(extensionOf(name))) return 'sounds';
  return type.startsWith('video/') ? 'films' : 'pictures';
}

/**
 * @param {keyof typeof KINDS} kind
 * @param {string} [droppedOn]
 */
function folderInput(kind, droppedOn) {
  const { usual, alien } = KINDS[kind];
  const value = droppedOn && !alien.test(droppedOn) ? droppedOn : usual;
  return h('input', { required: true, value, list: 'asset-folders', spellcheck: 'false' });
}

/**
 * Says whether it was added. One of the same name is replaced only if the writer agrees.
 * @param {File} file
 * @param {string} path
 */
async function upload(file, path) {
  const put = (/** @type {string} */ query) => send(addressOf(path) + query, { method: 'PUT', body: file });
  return (
    (await put('')) ||
    showDialog({
      title: `Replace ${path}?`,
      body: [
        h('p', {}, 'The game has a file of this name. It would be moved to the hidden folder .trash in the game.'),
      ],
      action: 'Replace',
      cancel: 'Keep the old one',
      isRisky: true,
      run: () => put('?replace=yes'),
    })
  );
}

/**
 * Asks where files go, and adds them. Gives the path of the last.
 * @param {File[]} files
 * @param {string[]} folders Those that the game has.
 * @param {string} [droppedOn]
 */
export async function addFiles(files, folders, droppedOn) {
  if (files.length === 0) return undefined;
  const inputs = new Map(files.map(kindOf).map(kind => [kind, folderInput(kind, droppedOn)]));
  const waiting = [...files];
  /** @type {string[]} */
  const added = [];
  await showDialog({
    title: `Add ${files.length === 1 ? files[0].name : count(files.length, 'file')}`,
    body: [
      ...[...inputs].map(([kind, input]) => labelled(`Folder for ${kind}`, input)),
      h(
        'datalist',
        { id: 'asset-folders' },
        [...new Set([...USUAL_FOLDERS, ...folders])].map(value => h('option', { value })),
      ),
      inputs.has('pictures') &&
        h('p', { class: 'hint' }, 'A character’s pictures go into a folder of their own, such as characters/Wren.'),
    ],
    action: 'Add',
    async run() {
      for (; waiting.length > 0; waiting.shift()) {
        const folder = inputs.get(kindOf(waiting[0]))?.value.trim().replace(/\/$/, '');
        const path = `${folder}/${waiting[0].name}`;
        if (await upload(waiting[0], path)) added.push(path);
      }
    },
  });
  if (added.length > 0) toast(`Added ${added.length === 1 ? added[0] : count(added.length, 'file')}.`);
  return added.at(-1);
}

/** A file can be dropped anywhere on the page. @param {(files: File[], folder?: string) => unknown} add */
export function takeDrops(add) {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', event => hasFiles(event) && event.preventDefault(), true);
  addEventListener(
    'drop',
    event => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      goTo('Assets');
      const shelf = event.target instanceof Element ? event.target.closest('[data-folder]') : null;
      add([...(event.dataTransfer?.files ?? [])], shelf?.getAttribute('data-folder') ?? undefined);
    },
    true,
  );
}
