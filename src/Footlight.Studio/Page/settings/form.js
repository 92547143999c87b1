// Makes a form from a schema: a row for each value, and lists and tables of further forms.
import { button, h, iconButton } from '../shell/dom.js';
import { attempt, toast } from '../shell/notices.js';
import { call } from '../shell/server.js';
import { captionOf } from '../shell/words.js';
import { builtInEditor } from './editors.js';
import { ownEditor } from './own-editors.js';

/** @typedef {import('./field.js').Field} Field */
/** @typedef {import('./field.js').Schema} Schema */
/** @typedef {import('../shell/dom.js').Child} Child */

/** @type {Set<string>} The cards that are open, which stay so when the form is drawn again. */
const opened = new Set();

/** A value in the engine's help is written as TOML, and a field takes it bare. @param {string} code */
const bareOf = code => code.replace(/^\[?"([^"]*)"\]?$/, '$1');

/** The engine's help has code between backticks. @param {string | undefined} help */
export const helpOf = help =>
  (help ?? '').split('`').map((piece, index) => (index % 2 ? h('code', {}, bareOf(piece)) : piece));

/** What a new item or entry starts as. @param {Schema} schema @returns {unknown} */
function blankOf({ type, enum: names, maxItems = 0, minimum = 0, ...rest }) {
  if ('x-editor' in rest && rest['x-editor'] === 'color') return '#ffffff';
  return (
    names?.[0] ??
    { object: {}, array: Array(maxItems).fill(0), string: '', boolean: false }[type ?? ''] ??
    Math.max(0, minimum)
  );
}

/** Where a field's problems are shown. @param {Field} field */
const faultsOf = field => h('p', { class: 'fault', 'data-faults': field.path.join('\n') });

/**
 * Undo puts the whole file back, so that the order and the comments are as they were too.
 * @param {Field} field
 * @param {string} name
 */
async function remove(field, name) {
  const path = 'game.toml';
  const { text } = await call('read', { path });
  await field.set(undefined, true);
  const version = await call('version', { path });
  async function run() {
    if ((await call('version', { path })) !== version)
      throw new Error('The settings have been changed since, so this cannot be undone.');
    await call('save', { path, text, version });
  }
  toast(`Removed ${name} from the settings.`, 'check', { label: 'Undo', run });
}

/**
 * @param {Field} field
 * @param {string} name
 */
const removeButton = (field, name) => iconButton('trash', `Remove ${name}`, () => attempt(() => remove(field, name)));

/** @param {Field} field @returns {HTMLElement} */
function usualEditor(field) {
  return (
    builtInEditor(field) ??
    (field.schema.items ? list(field) : field.schema.properties ? h('div', {}, record(field)) : table(field))
  );
}

/** @param {Field} field */
const editorOf = field => ownEditor(field, () => usualEditor(field)) ?? usualEditor(field);

/**
 * A field with its caption and help.
 * @param {Field} field
 * @param {string} [caption]
 */
export function row(field, caption = captionOf(field.key)) {
  const help = h('p', { class: 'hint', id: `${field.id}-help` }, helpOf(field.schema.description));
  const editor = editorOf(field);
  (editor.matches('input, select, textarea') ? editor : editor.querySelector(`#${CSS.escape(field.id)}`))?.setAttribute(
    'aria-describedby',
    help.id,
  );
  if (field.schema.type === 'object' || field.schema.items?.type === 'object')
    return h('fieldset', { class: 'group' }, h('legend', {}, caption), help, faultsOf(field), editor);
  return h(
    'div',
    { class: 'field' },
    h('div', {}, h('label', { for: field.id }, caption), help),
    h('div', {}, editor, faultsOf(field)),
  );
}

/**
 * The rows of a record.
 * @param {Field} field
 * @param {string[]} [keys]
 */
export const record = (field, keys = Object.keys(field.schema.properties ?? {})) =>
  keys.map(key => row(field.member(key), captionOf(key)));

/**
 * Something that folds away. What is in it is made when it first opens.
 * @param {string} id
 * @param {Child[]} summary
 * @param {() => Child[]} makeBody
 */
export function fold(id, summary, makeBody) {
  const details = h('details', { open: opened.has(id) }, h('summary', { 'data-key': id }, summary));
  const fillOnce = () =>
    details.open && details.children.length === 1 && details.append(h('div', { class: 'body' }, makeBody()));
  details.addEventListener('toggle', () => {
    if (details.open) opened.add(id);
    else opened.delete(id);
    if (fillOnce() !== false) details.dispatchEvent(new Event('filled', { bubbles: true }));
  });
  fillOnce();
  return details;
}

/**
 * An entry or an item that is a form of its own.
 * @param {Field} field
 * @param {string} name
 * @param {() => Child[]} makeBody
 * @param {Child} [picture]
 */
export const card = (field, name, makeBody, picture) =>
  h(
    'div',
    { class: 'card entry' },
    fold(field.id, [picture, h('strong', {}, name)], () => [faultsOf(field), ...makeBody()]),
    field.value !== undefined && removeButton(field, name),
  );

/** @param {Field} field */
function list(field) {
  const items = [field.value ?? field.usual].find(Array.isArray) ?? [];
  const caption = captionOf(field.key);

  /** @param {number} index */
  function item(index) {
    const each = field.entry(index);
    const name = `${caption} ${index + 1}`;
    if (each.schema.type === 'object') return card(each, name, () => [editorOf(each)]);
    return h(
      'div',
      { class: 'inline' },
      h('label', { for: each.id, class: 'unseen' }, name),
      editorOf(each),
      removeButton(each, name),
    );
  }

  function add() {
    const next = field.entry(items.length);
    opened.add(next.id);
    return attempt(() => next.set(blankOf(next.schema), true));
  }

  return h(
    'div',
    { class: 'items' },
    items.map((_, index) => item(index)),
    button('Add', add, { icon: 'plus', id: field.id, 'aria-label': `Add to ${caption}` }),
  );
}

/** @param {Field} field */
function usualEntry(field) {
  if (field.schema.type === 'object') return card(field, field.key, () => [editorOf(field)]);
  return h(
    'div',
    { class: 'field' },
    h('label', { for: field.id }, field.key),
    h('div', {}, h('div', { class: 'inline' }, editorOf(field), removeButton(field, field.key)), faultsOf(field)),
  );
}

/**
 * A table of names, and the way to add one.
 * @param {Field} field
 * @param {(entry: Field) => HTMLElement} [makeEntry]
 * @param {string[]} [unwritten] Names to show although the file does not have them.
 * @returns {HTMLElement}
 */
export function table(field, makeEntry = usualEntry, unwritten = []) {
  const written = Object.keys(field.value ?? {});
  const isIn = (/** @type {string} */ name) => written.some(each => each.toLowerCase() === name.toLowerCase());
  const name = h('input', {
    id: `${field.id}-new`,
    required: true,
    placeholder: 'A new name',
    'aria-label': `A new name in ${captionOf(field.key)}`,
  });

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const entry = field.entry(name.value.trim());
    opened.add(entry.id);
    attempt(async () => {
      if (isIn(entry.key) || !entry.key) throw new Error(`The name '${entry.key}' is taken.`);
      await entry.set(blankOf(entry.schema), true);
    });
  }

  return h(
    'div',
    { class: 'entries' },
    [...written, ...unwritten.filter(each => !isIn(each))].map(key => makeEntry(field.entry(key))),
    h('form', { class: 'inline adding', onsubmit }, name, h('button', { class: 'button' }, 'Add')),
  );
}
