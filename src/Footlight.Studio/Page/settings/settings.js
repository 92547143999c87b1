// The Settings view: all of game.toml as forms, a page for each of its tables.
import { fill, h, refill } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { placeLink } from '../shell/places.js';
import { call } from '../shell/server.js';
import { captionOf } from '../shell/words.js';
import { saveAll } from '../write/documents.js';
import { actorTable } from './actors.js';
import { Field, Store } from './field.js';
import { helpOf, record, table } from './form.js';

/** @typedef {{name: string, group: string, help?: string, make: () => HTMLElement | HTMLElement[]}} Page */

/** @type {Record<string, string[]>} The engine's tables, under their headings. Any other goes under "More". */
const GROUPS = {
  Basics: ['theme', 'stage', 'audio'],
  Actors: ['characters', 'backgrounds', 'printers', 'choice_handlers', 'animations'],
  Story: ['variables', 'text', 'tips', 'extras', 'saves', 'ink'],
};

/** @param {Store} store @returns {Page[]} */
function pagesOf(store) {
  const { schema, sorts, sections } = store.form;
  const root = new Field(store, schema);
  const keys = Object.keys(schema.properties ?? {});
  const tables = keys.filter(key => root.member(key).schema.type === 'object');

  /**
   * @param {string} group
   * @param {string} key
   * @param {Field} field
   */
  function page(group, key, field = root.member(key)) {
    const sort = sorts.find(({ name }) => name === key);
    const make = () =>
      sort && !field.schema.properties
        ? actorTable(field, sort)
        : field.schema.properties
          ? record(field)
          : table(field);
    return { name: captionOf(key), group, help: field.schema.description, make };
  }

  const grouped = [...Object.values(GROUPS).flat(), ...sections, 'actors'];
  return [
    {
      name: 'Game',
      group: 'Basics',
      help: 'An empty field has the value that it shows in grey.',
      make: () =>
        record(
          root,
          keys.filter(key => !tables.includes(key)),
        ),
    },
    ...Object.entries(GROUPS).flatMap(([group, names]) => names.map(key => page(group, key))),
    ...tables.filter(key => !grouped.includes(key)).map(key => page('More', key)),
    ...sections.filter(key => key !== 'ink').map(key => page('This game’s own', key)),
    ...sorts
      .filter(({ name }) => !keys.includes(name))
      .map(({ name }) => page('This game’s own', name, root.member('actors').entry(name))),
  ];
}

export function createSettings() {
  const menu = h('nav', { class: 'menu', 'aria-label': 'Groups of settings' });
  const sheet = h('div', { class: 'column' });
  const others = h('div', { role: 'status' });
  const scroller = h('div', { class: 'sheet', onfilled: showProblems }, sheet);
  /** @type {Store | undefined} */
  let store;
  let chosen = 'Game';

  /** Each problem goes to its field if that shows, and else to the top. */
  function showProblems() {
    const slots = new Map(
      [...sheet.querySelectorAll('[data-faults]')].map(slot => [slot.getAttribute('data-faults'), slot]),
    );
    for (const slot of slots.values()) slot.textContent = '';
    fill(others);
    for (const { message, line, path } of store?.form.problems ?? []) {
      const slot = slots.get(path?.join('\n') ?? '');
      if (slot) slot.append(`${message} `);
      else
        others.append(
          h(
            'div',
            { class: 'banner caution' },
            icon('warning'),
            h('p', {}, message),
            placeLink({ file: 'game.toml', line }),
          ),
        );
    }
  }

  /** @param {string} name */
  function choose(name) {
    chosen = name;
    render();
    scroller.scrollTop = 0;
  }

  function render() {
    if (!store) return;
    const pages = pagesOf(store);
    const page = pages.find(({ name }) => name === chosen) ?? pages[0];
    refill(
      menu,
      [...new Set(pages.map(({ group }) => group))].flatMap(group => [
        h('p', { class: 'caption' }, group),
        ...pages
          .filter(each => each.group === group)
          .map(({ name }) =>
            h(
              'button',
              {
                type: 'button',
                class: 'row',
                'data-key': name,
                'aria-current': name === page.name && 'true',
                onclick: () => choose(name),
              },
              name,
            ),
          ),
      ]),
    );
    const top = scroller.scrollTop;
    refill(sheet, h('header', {}, h('h1', {}, page.name), h('p', {}, helpOf(page.help))), others, page.make());
    scroller.scrollTop = top;
    showProblems();
  }

  async function refresh() {
    await saveAll();
    if (store) return store.refresh(() => sheet.querySelector('[data-busy]') !== null);
    store = new Store(await call('settings'));
    store.addEventListener('reshaped', render);
    store.addEventListener('changed', showProblems);
    return render();
  }

  return { element: h('div', { class: 'view settings' }, menu, scroller), refresh };
}
