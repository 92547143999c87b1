// A game's own editors: modules in code/editors/, each named after an editor or after the keys of one setting.
import { fill, h } from '../shell/dom.js';
import { attempt, messageOf } from '../shell/notices.js';
import { addressOf } from '../shell/server.js';

/**
 * The game's own editor of a field, or null.
 * @param {import('./field.js').Field} field
 * @param {() => HTMLElement} makeUsual Makes the editor that it would have had.
 */
export function ownEditor(field, makeUsual) {
  const names = [field.path.join('.'), field.editor];
  const { editors } = field.store.form;
  const own = names.map(name => editors.find(({ name: each }) => each === name)).find(each => each);
  if (!own) return null;

  const holder = h('div', { class: 'inline' });
  const given = {
    id: field.id,
    value: field.value ?? field.usual,
    schema: field.schema,
    set: (/** @type {unknown} */ value) => attempt(() => field.set(value)),
    usual: makeUsual,
    addressOf,
  };
  import(new URL(`${addressOf(own.file)}?stamp=${own.stamp}`, location.href).href)
    .then(module => fill(holder, module.default(given)))
    .catch(error => fill(holder, makeUsual(), h('p', { class: 'fault' }, `${own.file} failed: ${messageOf(error)}`)));
  return holder;
}
