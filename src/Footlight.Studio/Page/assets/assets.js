// The Assets view: pictures, sounds, films and fonts, with what is missing or unused.
import { button, emptyState, fill, h, refill, segments } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { placeLink } from '../shell/places.js';
import { call, onNews } from '../shell/server.js';
import { count, folderOf, nameOf, sizeOf } from '../shell/words.js';
import { saveAll } from '../write/documents.js';
import { addFiles, takeDrops } from './adding.js';
import { describe, thumbnailOf } from './details.js';

/** @typedef {import('./details.js').Asset} Asset */
/** @typedef {import('../shell/places.js').Place & {message: string}} Lack */

const PAGE = 300;

/** @type {Record<string, (asset: Asset) => boolean>} */
const FILTERS = {
  All: () => true,
  Pictures: ({ kind }) => kind === 'picture',
  Sounds: ({ kind }) => kind === 'sound',
  Other: ({ kind }) => kind === 'video' || kind === 'font',
  Unused: ({ isUnnamed }) => isUnnamed,
};

/** @param {Lack[]} missing */
const missingList = missing =>
  missing.length > 0 &&
  h(
    'section',
    { class: 'card missing' },
    h('h2', {}, icon('warning'), `Missing: ${missing.length}`),
    h(
      'ul',
      {},
      missing.slice(0, PAGE).map(lack => h('li', {}, h('span', {}, lack.message), placeLink(lack))),
    ),
  );

export function createAssets() {
  const search = h('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search the assets',
    oninput: render,
  });
  const picker = h('input', {
    type: 'file',
    multiple: true,
    hidden: true,
    'aria-label': 'Files to add',
    onchange: addPicked,
  });
  const total = h('span', { class: 'hint' });
  const shelves = h('div', { class: 'shelves' });
  const details = h('section', { class: 'details', 'aria-label': 'The chosen file' });
  /** @type {{assets: Asset[], missing: Lack[]}} */
  let listing = { assets: [], missing: [] };
  let filter = 'All';
  let chosen = '';
  let described = '';
  let most = PAGE;

  /**
   * @param {File[]} files
   * @param {string} [folder]
   */
  async function add(files, folder) {
    chosen =
      (await addFiles(
        files,
        listing.assets.map(({ path }) => folderOf(path)),
        folder,
      )) ?? chosen;
    await refresh();
  }

  function addPicked() {
    add([...(picker.files ?? [])]);
    picker.value = '';
  }

  /** @param {Asset} asset */
  function tile(asset) {
    const onclick = () => {
      chosen = asset.path;
      render();
    };
    return h(
      'li',
      {},
      h(
        'button',
        { type: 'button', class: 'asset', 'data-key': asset.path, 'aria-pressed': `${asset.path === chosen}`, onclick },
        thumbnailOf(asset),
        h('span', { class: 'name' }, nameOf(asset.path)),
        ' ',
        asset.faults.length > 0
          ? h('span', { class: 'badge danger' }, 'Damaged')
          : asset.isUnnamed && h('span', { class: 'badge caution' }, asset.isUnused ? 'Unused' : 'Unused?'),
      ),
    );
  }

  /** Drawing the details again would stop a sound that is playing. */
  function renderDetails() {
    const asset =
      listing.assets.find(({ path }) => path === chosen) ?? listing.assets.find(({ kind }) => kind === 'picture');
    chosen = asset?.path ?? '';
    if (described !== JSON.stringify(asset ?? null))
      fill(details, asset ? describe(asset) : emptyState('assets', 'Choose a file to see where it is used.'));
    described = JSON.stringify(asset ?? null);
  }

  function showMore() {
    most += PAGE;
    render();
  }

  function render() {
    const { assets, missing } = listing;
    const found = assets
      .filter(FILTERS[filter])
      .filter(({ path }) => path.toLowerCase().includes(search.value.toLowerCase()));
    const shown = found.toSorted((a, b) => Number(b.kind === 'picture') - Number(a.kind === 'picture')).slice(0, most);
    renderDetails();
    total.textContent = `${count(assets.length, 'file')}, ${sizeOf(assets.reduce((sum, { bytes }) => sum + bytes, 0))}`;
    refill(
      shelves,
      missingList(missing),
      [...new Set(shown.map(({ path }) => folderOf(path)))].map(folder =>
        h(
          'section',
          { 'data-folder': folder },
          h('h2', { class: 'caption' }, folder || 'Game'),
          h('ul', { class: 'tiles' }, shown.filter(({ path }) => folderOf(path) === folder).map(tile)),
        ),
      ),
      found.length > most && button(`Show more of ${found.length}`, showMore),
      h(
        'p',
        { class: 'drop-hint' },
        found.length === 0 && 'No files match.  ',
        'Drop pictures, sounds, films or fonts here to add them.',
      ),
    );
  }

  async function refresh() {
    await saveAll();
    listing = await call('assets');
    render();
  }

  const filters = segments('Show', Object.keys(FILTERS), name => {
    filter = name;
    render();
  });
  takeDrops(add);
  onNews('renamed', path => {
    chosen = path;
  });
  return {
    refresh,
    element: h(
      'div',
      { class: 'view assets' },
      h(
        'div',
        { class: 'bar' },
        h('h1', {}, 'Assets'),
        total,
        filters,
        search,
        picker,
        button('Add files…', () => picker.click(), { class: 'button primary', icon: 'plus' }),
      ),
      shelves,
      details,
    ),
  };
}
