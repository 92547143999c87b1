// The Translate view: each text of the game beside its translation.
import { showDialog } from '../shell/dialog.js';
import { button, emptyState, fill, h, labelled, refill, segments } from '../shell/dom.js';
import { attempt, messageOf } from '../shell/notices.js';
import { call } from '../shell/server.js';
import { saveAll } from '../write/documents.js';
import { createRow, stateOf } from './message.js';

/** @typedef {import('./message.js').Message} Message */
/** @typedef {{locale: string, name: string}} Language */

const PAGE = 100;
const COMMON = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pl', 'pt-BR', 'ru', 'tr', 'uk', 'zh-Hans', 'zh-Hant'];
const names = new Intl.DisplayNames('en', { type: 'language' });

/** Gives the tag of the language that was added, if one was. */
async function addLanguage() {
  const tag = h('input', { required: true, list: 'common-languages', placeholder: 'fr', spellcheck: 'false' });
  let added = '';
  await showDialog({
    title: 'Add a language',
    body: [
      labelled('Language tag', tag),
      h(
        'datalist',
        { id: 'common-languages' },
        COMMON.map(value => h('option', { value }, names.of(value))),
      ),
      h('p', { class: 'hint' }, 'Such as fr for French, ja for Japanese, or pt-BR for the Portuguese of Brazil.'),
    ],
    action: 'Add',
    async run() {
      const typed = tag.value.trim();
      const named = COMMON.find(each => names.of(each)?.toLowerCase() === typed.toLowerCase());
      added = await call('addLanguage', { locale: named ?? typed });
    },
  });
  return added;
}

export function createTranslate() {
  const language = h('select', { 'aria-label': 'Language', onchange: () => attempt(() => load(language.value)) });
  const search = h('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search the texts',
    oninput: () => render(),
  });
  const progress = h('progress', { 'aria-label': 'Translated' });
  const tally = h('span', { class: 'hint' });
  const sheet = h('div', { class: 'sheet' });
  const adding = (/** @type {string} */ style) => button('Add a language…', add, { icon: 'plus', class: style });
  /** @type {Message[]} */
  let messages = [];
  /** @type {Language} */
  let own = { locale: '', name: '' };
  let locale = '';
  let filter = 'All';

  const filters = segments('Show', ['All', 'Missing', 'Fuzzy', 'Faulty'], name => {
    filter = name;
    render();
  });

  async function add() {
    const added = await addLanguage();
    if (added) await attempt(() => load(added));
  }

  function renderTally() {
    const having = (/** @type {string} */ state) => messages.filter(message => stateOf(message) === state).length;
    progress.value = having('Done') / Math.max(1, messages.length);
    const open = `${having('Missing')} missing, ${having('Fuzzy')} fuzzy`;
    tally.textContent = `${having('Done')} of ${messages.length} translated, ${open}`;
  }

  function render(most = PAGE) {
    const sought = search.value.toLowerCase();
    const found = messages
      .filter(message => filter === 'All' || stateOf(message) === filter)
      .filter(({ source, translation }) => `${source}\n${translation}`.toLowerCase().includes(sought));
    renderTally();
    refill(
      sheet,
      h(
        'div',
        { class: 'message heads caption' },
        h('span', {}, own.name),
        h('span', {}, language.selectedOptions[0]?.text),
      ),
      h(
        'ul',
        {},
        found.slice(0, most).map(message => createRow(message, locale, renderTally)),
      ),
      found.length === 0 && emptyState('check', 'No texts match.'),
      found.length > most && button(`Show more of ${found.length}`, () => render(most + PAGE), { 'data-key': 'more' }),
    );
  }

  /** @param {string} wanted */
  async function load(wanted) {
    await saveAll();
    const languages = /** @type {{own: Language, others: Language[]}} */ (await call('languages'));
    own = languages.own;
    locale = (languages.others.find(each => each.locale === wanted) ?? languages.others[0])?.locale ?? '';
    fill(
      language,
      languages.others.map(each => h('option', { value: each.locale, selected: each.locale === locale }, each.name)),
    );
    for (const control of [language, search, progress, tally, filters]) control.hidden = !locale;
    const before = JSON.stringify(messages);
    try {
      const loaded = locale ? await call('translation', { locale }) : [];
      if (!locale) fill(sheet, emptyState('translate', 'This game has one language so far.', adding('button primary')));
      else if (JSON.stringify(loaded) === before && sheet.dataset.locale === locale) return;
      messages = loaded;
      if (locale) render();
      sheet.dataset.locale = locale;
    } catch (error) {
      delete sheet.dataset.locale;
      fill(sheet, emptyState('warning', messageOf(error)));
    }
  }

  return {
    // Each translation that is saved changes a file, and must not move the rows from under the one that is being typed.
    refresh: async () => document.activeElement?.closest('.message') || load(locale),
    element: h(
      'div',
      { class: 'view translate' },
      h(
        'div',
        { class: 'bar' },
        h('h1', {}, 'Translate'),
        language,
        progress,
        tally,
        filters,
        search,
        adding('button'),
      ),
      sheet,
    ),
  };
}
