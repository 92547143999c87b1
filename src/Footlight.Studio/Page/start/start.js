// The Start view: recent games, a new one, open, and import.
import { showDialog } from '../shell/dialog.js';
import { h, labelled } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { attempt } from '../shell/notices.js';
import { call } from '../shell/server.js';
import { captionOf } from '../shell/words.js';
import { browse, folderField } from './folders.js';

/** @typedef {import('../shell/game.js').Studio} Studio */

/**
 * Makes a call that opens a game. The news of that reloads the page, which is then to show Write.
 * @param {string} name
 * @param {object} values
 */
async function openBy(name, values) {
  history.replaceState(null, '', '#write');
  try {
    await call(name, values);
  } catch (error) {
    history.replaceState(null, '', '#start');
    throw error;
  }
}

/** @param {Studio} studio */
function makeGame({ looks, home }) {
  const name = h('input', { required: true, placeholder: 'The Long Road', autofocus: true });
  const parent = folderField('Keep it in', home);
  const choices = h(
    'fieldset',
    { class: 'looks' },
    h('legend', {}, 'Look'),
    looks.map((look, index) =>
      h(
        'label',
        {},
        h('img', { src: `start/looks/${look}.webp`, alt: '' }),
        h('input', { type: 'radio', name: 'look', value: look, checked: index === 0 }),
        captionOf(look),
      ),
    ),
  );
  const chosen = () => /** @type {HTMLInputElement} */ (choices.querySelector(':checked')).value;
  showDialog({
    title: 'New game',
    size: 'wide',
    body: [labelled('Name', name), choices, parent.element],
    action: 'Create',
    run: () => openBy('new', { name: name.value, parent: parent.input.value, look: chosen() }),
  });
}

/** @param {Studio} studio */
function importGame({ home }) {
  const project = folderField('Unity project', '', home);
  const name = h('input', { required: true });
  const parent = folderField('Keep it in', home);
  showDialog({
    title: 'Import from Unity',
    body: [
      h(
        'p',
        {},
        'Makes a game from a Naninovel project: choose the folder that holds Assets. The project is not changed.',
      ),
      project.element,
      labelled('Name of the new game', name),
      parent.element,
    ],
    action: 'Import',
    async run() {
      const { folder, report } = await call('import', {
        project: project.input.value,
        name: name.value,
        parent: parent.input.value,
      });
      showDialog({
        title: 'Imported',
        size: 'wide',
        body: [h('pre', { class: 'report', tabindex: 0 }, report)],
        cancel: 'Close',
        action: 'Open the game',
        run: () => openBy('open', { path: folder }),
      });
    },
  });
}

/**
 * @param {string} name The icon.
 * @param {string} title
 * @param {string} detail
 * @param {() => unknown} onclick
 */
const tile = (name, title, detail, onclick) =>
  h(
    'button',
    { type: 'button', class: 'tile', onclick },
    icon(name),
    h('strong', {}, title),
    ' ',
    h('span', {}, detail),
  );

/** @param {Studio} studio */
export function createStart(studio) {
  const open = (/** @type {string} */ path) => openBy('open', { path });
  const recent = studio.recent.map(({ folder, title }) =>
    h(
      'li',
      {},
      tile('folder', title, folder, () => attempt(() => open(folder))),
    ),
  );
  const element = h(
    'div',
    { class: 'view start' },
    h(
      'div',
      { class: 'column' },
      h(
        'header',
        {},
        h('h1', {}, 'Footlight Studio'),
        h('p', {}, 'Write a visual novel, play it as you go, and ship it.'),
      ),
      h(
        'div',
        { class: 'ways' },
        tile('plus', 'New game', 'A small story that plays at once, in the look that you choose', () =>
          makeGame(studio),
        ),
        tile('folder', 'Open', 'A game’s folder, or any folder of .nani or ink scripts', () =>
          browse('Open a game', 'Open', studio.home, open),
        ),
        tile('download', 'Import from Unity', 'The scripts, art and settings of a Naninovel project', () =>
          importGame(studio),
        ),
      ),
      (recent.length > 0 && [h('h2', { class: 'caption' }, 'Recent games'), h('ul', { class: 'recent' }, recent)]) ||
        null,
    ),
  );
  return { element };
}
