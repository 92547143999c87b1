// The Ship view: builds the game, with its progress and its size.
import { button, fill, h } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { messageOf } from '../shell/notices.js';
import { placeLink } from '../shell/places.js';
import { addressOf, call, onNews } from '../shell/server.js';
import { count, nameOf, sizeOf } from '../shell/words.js';
import { saveAll } from '../write/documents.js';

/** @typedef {{name: string, files: number, bytes: number, zipped: number}} Part */
/** @typedef {{zip: string, folder: string, address: string | null, warnings: number, zipBytes: number, parts: Part[]}} Build */
/** @typedef {import('../shell/places.js').Place & {message: string}} Fault */

/** @type {Record<string, string[]>} */
const TARGETS = {
  web: ['Web', 'For itch.io or any site. It plays on phones too.'],
  'win-x64': ['Windows', 'A program that needs nothing installed.'],
  'osx-arm64': ['macOS', 'For Macs with Apple silicon.'],
  'linux-x64': ['Linux', 'For 64-bit PCs.'],
};

/** @param {Build} build */
function sizeTable({ parts, zipBytes }) {
  const sum = (/** @type {'files' | 'bytes'} */ key) => parts.reduce((total, part) => total + part[key], 0);
  const row = (/** @type {Part} */ { name, files, bytes, zipped }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, name, h('span', { class: 'share', style: `--share: ${(100 * zipped) / zipBytes}%` })),
      [files, sizeOf(bytes), sizeOf(zipped)].map(cell => h('td', {}, cell)),
    );
  return h(
    'table',
    {},
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        ['Part', 'Files', 'Size', 'Zipped'].map(head => h('th', { scope: 'col' }, head)),
      ),
    ),
    h('tbody', {}, parts.map(row)),
    h('tfoot', {}, row({ name: 'Total', files: sum('files'), bytes: sum('bytes'), zipped: zipBytes })),
  );
}

/** @param {Build} build */
const describe = build =>
  h(
    'section',
    { class: 'card outcome' },
    h(
      'div',
      { class: 'inline' },
      h('h2', {}, icon('check'), `Built: ${sizeOf(build.zipBytes)} zipped`),
      build.address &&
        h(
          'a',
          { class: 'button', href: build.address, target: '_blank', rel: 'noopener' },
          icon('play'),
          'Play the build',
        ),
      h(
        'a',
        { class: 'button primary', href: addressOf(build.zip), download: nameOf(build.zip) },
        icon('download'),
        'Download the zip',
      ),
    ),
    h('p', { class: 'hint' }, `The files are in ${build.folder}, and ${nameOf(build.zip)} is beside that folder.`),
    build.warnings > 0 &&
      h(
        'p',
        { class: 'inline' },
        icon('warning'),
        `The game has ${count(build.warnings, 'warning')}. Write and Assets list them.`,
      ),
    sizeTable(build),
  );

/**
 * @param {Fault[]} errors
 * @param {() => unknown} force
 */
const refusal = (errors, force) =>
  h(
    'section',
    { class: 'card outcome' },
    h(
      'div',
      { class: 'inline' },
      h('h2', {}, icon('error'), `Nothing was built: the game has ${count(errors.length, 'error')}`),
      button('Build it all the same', force),
    ),
    h(
      'ul',
      {},
      errors.map(error => h('li', {}, `${error.message} `, placeLink(error))),
    ),
  );

export function createShip() {
  const targets = h('fieldset', { class: 'targets' });
  const keep = h('input', { type: 'checkbox' });
  const start = h('button', { class: 'button primary' }, icon('ship'), 'Build');
  const caption = h('p', { class: 'hint' });
  const progress = h('progress', { 'aria-label': 'Building' });
  const outcome = h('div', { role: 'status' });

  /** @param {boolean} force */
  async function build(force) {
    if (start.ariaBusy) return;
    start.ariaBusy = 'true';
    caption.textContent = 'Checking the game…';
    progress.removeAttribute('value');
    fill(outcome, h('section', { class: 'card outcome' }, h('h2', {}, 'Building'), progress, caption));
    try {
      await saveAll();
      const target = /** @type {HTMLInputElement} */ (targets.querySelector(':checked')).value;
      const result = await call('build', { target, force, keepsPictures: keep.checked });
      fill(outcome, result.errors ? refusal(result.errors, () => build(true)) : describe(result));
    } catch (error) {
      fill(
        outcome,
        h(
          'section',
          { class: 'card outcome' },
          h('h2', {}, icon('error'), 'Nothing was built'),
          h('pre', {}, messageOf(error)),
        ),
      );
    }
    start.ariaBusy = null;
  }

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    build(false);
  }

  async function refresh() {
    if (targets.children.length > 0) return;
    const names = /** @type {string[]} */ (await call('targets'));
    fill(
      targets,
      h('legend', { class: 'caption' }, 'Where it is to run'),
      names.map((name, index) =>
        h(
          'label',
          { class: 'card' },
          h('input', { type: 'radio', name: 'target', value: name, checked: index === 0 }),
          h('strong', {}, TARGETS[name]?.[0] ?? name),
          ' ',
          h('span', { class: 'hint' }, TARGETS[name]?.[1]),
        ),
      ),
    );
  }

  onNews('building', news => {
    caption.textContent = news.share === 1 ? 'Packing…' : news.caption;
    if (news.share < 1) progress.value = news.share;
    else progress.removeAttribute('value');
  });
  return {
    refresh,
    element: h(
      'div',
      { class: 'view ship' },
      h(
        'div',
        { class: 'column' },
        h(
          'header',
          {},
          h('h1', {}, 'Ship'),
          h('p', {}, 'Make a zip for players. It holds the game, and nothing of the Studio.'),
        ),
        h(
          'form',
          { onsubmit },
          targets,
          h(
            'div',
            { class: 'inline' },
            h('label', { class: 'inline' }, keep, 'Keep the pictures as they are, not scaled or made WebP'),
            start,
          ),
        ),
        outcome,
      ),
    ),
  };
}
