// The list of the game's text files, by folder.
import { h, iconButton, refill } from '../shell/dom.js';
import { game } from '../shell/game.js';
import { icon } from '../shell/icons.js';
import { openPlace } from '../shell/places.js';
import { onNews } from '../shell/server.js';
import { count, folderOf, nameOf } from '../shell/words.js';
import { addFile } from './file-dialogs.js';
import { isScript } from './monaco.js';

const FIRST_FOLDERS = ['scripts', 'screens', 'code'];

/** @param {string} folder */
const rankOf = folder => FIRST_FOLDERS.indexOf(folder.split('/')[0]) + 1 || FIRST_FOLDERS.length + (folder ? 1 : 2);

/** The arrow keys go through the list, which is one stop for Tab. @param {KeyboardEvent} event */
function step(event) {
  const rows = [.../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll('button')];
  const at = rows.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  const next = { ArrowDown: rows[at + 1], ArrowUp: rows[at - 1], Home: rows[0], End: rows.at(-1) }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** @param {import('./language.js').LanguageClient} client */
export function createFiles(client) {
  const title = h('strong', {});
  const list = h('div', { class: 'list', onkeydown: step });
  let shown = '';
  let request = 0;

  /** @param {string} path */
  function row(path) {
    const problems = client.problems.get(path) ?? [];
    const tone = problems.some(({ severity }) => severity === 1) ? 'danger' : 'caution';
    const isStop = path === (game.texts.includes(shown) ? shown : game.texts[0]);
    return h(
      'li',
      {},
      h(
        'button',
        {
          type: 'button',
          class: 'row',
          'data-key': path,
          title: path,
          tabindex: isStop ? 0 : -1,
          'aria-current': path === shown && 'true',
          onclick: () => openPlace({ file: path, line: 0 }),
        },
        icon(isScript(path) ? 'script' : 'code'),
        h('span', { class: 'name' }, nameOf(path)),
        problems.length > 0 &&
          h('span', { class: `badge ${tone}`, title: count(problems.length, 'problem') }, problems.length),
      ),
    );
  }

  function render() {
    const folders = [...new Set(game.texts.map(folderOf))].sort((a, b) => rankOf(a) - rankOf(b));
    title.textContent = title.title = game.title;
    refill(
      list,
      folders.flatMap(folder => [
        h('p', { class: 'caption' }, folder || 'Game'),
        h('ul', { 'aria-label': folder || 'Game' }, game.texts.filter(path => folderOf(path) === folder).map(row)),
      ]),
    );
  }

  function renderSoon() {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(render);
  }

  onNews('listed', renderSoon);
  onNews('problems', renderSoon);
  onNews('shown', document => {
    shown = document?.path ?? '';
    renderSoon();
  });
  render();
  return h(
    'section',
    { class: 'files', 'aria-label': 'Files' },
    h('div', { class: 'bar' }, title, iconButton('plus', 'New file', addFile)),
    list,
  );
}
