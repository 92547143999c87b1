// One text beside its translation, which saves itself.
import { button, fill, h } from '../shell/dom.js';
import { recall, remember } from '../shell/memory.js';
import { messageOf } from '../shell/notices.js';
import { placeLink } from '../shell/places.js';
import { call } from '../shell/server.js';

/**
 * @typedef {object} Message
 * @property {string | null} context
 * @property {string} source
 * @property {string} translation
 * @property {boolean} isFuzzy Whether the source has been reworded since it was translated.
 * @property {string | null} earlierSource
 * @property {string[]} notes
 * @property {string} reference
 * @property {string[]} faults
 */

const LULL = 700;
const TONES = { Done: 'good', Missing: '', Fuzzy: 'caution', Faulty: 'danger' };

/** @type {Promise<unknown>} Saves go one after another, so that each knows what the last one left. */
let turn = Promise.resolve();

/** @param {Message} message */
export function stateOf({ translation, isFuzzy, faults }) {
  if (translation === '') return 'Missing';
  if (isFuzzy) return 'Fuzzy';
  return faults.length > 0 ? 'Faulty' : 'Done';
}

/** @param {Message} message */
function sourceOf({ source, notes, reference }) {
  const [, file, line] = /^(.*):(\d+)$/.exec(reference) ?? [];
  return h(
    'div',
    {},
    h('p', { class: 'source', dir: 'auto' }, source),
    h('p', { class: 'hint' }, file && placeLink({ file, line: Number(line) }), ' ', notes.join(' · ')),
  );
}

/** Enter goes on to the next text, and Shift+Enter breaks the line. @param {KeyboardEvent} event */
function goOn(event) {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  const area = /** @type {HTMLElement} */ (event.target);
  const next = area.closest('li')?.nextElementSibling?.querySelector('textarea');
  if (next) next.focus();
  else area.dispatchEvent(new Event('change'));
}

/**
 * @param {Message} message
 * @param {string} locale
 * @param {() => void} onSaved
 */
export function createRow(message, locale, onSaved) {
  const { context, source } = message;
  const key = `translation:${JSON.stringify([locale, context, source])}`;
  /** @type {{text: string, before: string} | null} */
  const draft = recall(key);
  const area = h(
    'textarea',
    {
      rows: 1,
      lang: locale.replaceAll('_', '-'),
      dir: 'auto',
      'aria-label': `Translation of: ${source}`,
      'data-key': key,
      onkeydown: goOn,
      oninput,
      onchange: save,
    },
    draft?.text ?? message.translation,
  );
  const notes = h('div', { class: 'notes' });
  let before = draft?.before ?? message.translation;
  let timer = 0;

  function oninput() {
    remember(key, { text: area.value, before });
    clearTimeout(timer);
    timer = setTimeout(save, LULL);
  }

  /** @param {string} [theirs] What has been written elsewhere meanwhile. */
  function showNotes(theirs, fault = '') {
    const state = stateOf(message);
    const settle = (/** @type {string} */ text) => () => {
      before = theirs ?? before;
      area.value = text;
      area.focus();
      save();
    };
    fill(
      notes,
      h(
        'span',
        { class: `badge ${fault || theirs !== undefined ? 'danger' : TONES[state]}` },
        fault || theirs !== undefined ? 'Not saved' : state,
      ),
      [fault, ...message.faults].map(each => each && h('span', { class: 'fault' }, each)),
      (state === 'Fuzzy' && [
        message.earlierSource && h('span', { class: 'hint' }, `Made for: ${message.earlierSource}`),
        button('Still right', settle(area.value)),
      ]) ||
        null,
      (theirs !== undefined && [
        h('span', { class: 'fault' }, `Another program has made it: ${theirs}`),
        button('Keep mine', () => settle(area.value)()),
        button('Take theirs', settle(theirs)),
      ]) ||
        null,
    );
  }

  async function write() {
    const translation = area.value;
    try {
      Object.assign(message, await call('translate', { locale, context, source, before, translation }));
      if (message.translation !== translation) return showNotes(message.translation);
      before = translation;
      remember(key, area.value === translation ? null : { text: area.value, before });
      showNotes();
      return onSaved();
    } catch (error) {
      return showNotes(undefined, messageOf(error));
    }
  }

  function save() {
    clearTimeout(timer);
    turn = turn.then(write);
  }

  showNotes();
  if (draft) save();
  return h('li', { class: 'message' }, sourceOf(message), h('div', {}, area, notes));
}
