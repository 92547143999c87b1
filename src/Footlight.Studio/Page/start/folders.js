// Lets the writer choose a folder of this computer. A browser's own picker does not tell a page where a folder is.
import { showDialog } from '../shell/dialog.js';
import { button, fill, h, labelled } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { messageOf } from '../shell/notices.js';
import { call } from '../shell/server.js';

/** @typedef {{path: string, parent: string | null, folders: {name: string, path: string, isGame: boolean}[]}} Listing */

/**
 * @param {string} title
 * @param {string} action
 * @param {string} start
 * @param {(path: string) => unknown} take
 */
export function browse(title, action, start, take) {
  const path = h('input', { required: true, value: start, spellcheck: 'false', onchange: () => list(path.value) });
  const rows = h('ul', { class: 'folders' });

  /**
   * @param {string} target
   * @param {import('../shell/dom.js').Child[]} children
   */
  const row = (target, ...children) =>
    h('li', {}, h('button', { type: 'button', class: 'row', onclick: () => enter(target) }, children));

  /** @param {string} folder */
  async function enter(folder) {
    path.value = folder;
    await list(folder);
    rows.querySelector('button')?.focus();
  }

  /** @param {string} folder */
  async function list(folder) {
    try {
      const { parent, folders } = /** @type {Listing} */ (await call('folders', { path: folder }));
      fill(
        rows,
        parent && row(parent, icon('up'), 'Up one folder'),
        folders.map(each =>
          row(each.path, icon('folder'), each.name, each.isGame && h('span', { class: 'badge accent' }, 'Game')),
        ),
      );
    } catch (error) {
      fill(rows, row('~', icon('start'), 'Home'), h('li', { class: 'hint' }, messageOf(error)));
    }
  }

  list(start);
  return showDialog({ title, action, body: [labelled('Folder', path), rows], run: () => take(path.value) });
}

/**
 * A path that can be typed or browsed for.
 * @param {string} caption
 * @param {string} value
 * @param {string} [home] Where browsing starts while it is empty.
 */
export function folderField(caption, value, home = value) {
  const input = h('input', { required: true, value, spellcheck: 'false' });
  const choose = () =>
    browse(caption, 'Choose', input.value || home, path => {
      input.value = path;
    });
  return { input, element: h('div', { class: 'with-button' }, labelled(caption, input), button('Browse…', choose)) };
}
