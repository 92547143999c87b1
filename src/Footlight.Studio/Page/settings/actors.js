// The forms of actors: their kind with its data, their poses, and the rest.
import { h } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { addressOf } from '../shell/server.js';
import { card, fold, helpOf, record, row, table } from './form.js';
import { createPosePreview } from './pose.js';

/** @typedef {import('./field.js').Field} Field */
/** @typedef {import('./field.js').Sort} Sort */

/** @type {Record<string, string[]>} The keys that matter most for each sort. The others are folded away. */
const MAIN_KEYS = {
  characters: ['name', 'color', 'text_color', 'kind', 'highlight', 'idle'],
  backgrounds: ['kind', 'match', 'match_ratio', 'idle'],
  printers: ['kind', 'clears', 'instant'],
};

/**
 * @param {Field} actor
 * @param {Sort} sort
 */
function poses(actor, sort) {
  const field = actor.member('poses');
  const entry = (/** @type {Field} */ pose) =>
    card(pose, pose.key, () => [createPosePreview(pose, actor, sort.name), ...record(pose)]);
  return h(
    'fieldset',
    { class: 'group' },
    h('legend', {}, 'Poses'),
    h('p', { class: 'hint' }, helpOf(field.schema.description)),
    table(field, entry),
  );
}

/**
 * @param {Field} actor
 * @param {Sort} sort
 */
function form(actor, sort) {
  const main = MAIN_KEYS[sort.name] ?? ['kind'];
  const kindName = actor.member('kind').value ?? actor.parent?.entry('*').member('kind').value;
  const data = sort.kinds.find(({ name }) => name.toLowerCase() === `${kindName}`.toLowerCase())?.data;
  const rest = Object.keys(actor.schema.properties ?? {}).filter(
    key => ![...main, 'poses', data && 'data'].includes(key),
  );
  return [
    ...record(actor, main),
    data && row(actor.member('data', data), `${kindName} data`),
    poses(actor, sort),
    fold(`${actor.id}-more`, ['More settings'], () => record(actor, rest)),
  ];
}

/**
 * A card for each actor of a sort, whether game.toml has it or only a folder of pictures does.
 * @param {Field} field
 * @param {Sort} sort
 */
export function actorTable(field, sort) {
  /** @param {Field} actor */
  function entry(actor) {
    const appearances = sort.actors.find(({ id }) => id.toLowerCase() === actor.key.toLowerCase())?.appearances ?? [];
    const portrait = (appearances.find(({ name }) => name === 'Default') ?? appearances[0])?.file;
    actor.ownChoices = {
      appearance: appearances,
      kind: sort.kinds.map(({ name }) => ({ name, file: null })),
      pose: Object.keys(actor.member('poses').value ?? {}).map(name => ({ name, file: null })),
    };
    return card(
      actor,
      actor.key === '*' ? 'All of them (*)' : actor.key,
      () => form(actor, sort),
      h(
        'span',
        { class: 'portrait' },
        portrait ? h('img', { src: addressOf(portrait), alt: '', loading: 'lazy' }) : icon('person'),
      ),
    );
  }
  return table(field, entry, [...sort.actors.map(({ id }) => id), '*']);
}
