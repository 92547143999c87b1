// The built-in editors. Each makes the control for one value.
import { showDialog } from '../shell/dialog.js';
import { button, emptyState, fill, h } from '../shell/dom.js';
import { attempt } from '../shell/notices.js';
import { addressOf } from '../shell/server.js';
import { captionOf, extensionOf } from '../shell/words.js';

/** @typedef {import('./field.js').Field} Field */
/** @typedef {import('./field.js').Choice} Choice */

/** Milliseconds from a key to the save. */
const LULL = 400;

/** A range that is wider than this is not worth a slider. */
const WIDEST_SLIDER = 360;

/** The editors whose choices are all that there can be. */
const CLOSED = ['kind', 'dialect'];

const PICTURES = ['png', 'jpg', 'jpeg', 'webp', 'gif'];

/**
 * Saves what is in a control as it is typed. Until it has been, the control has data-busy.
 * @template {HTMLInputElement | HTMLTextAreaElement} Control
 * @param {Field} field
 * @param {Control} control
 * @param {() => unknown} read Gives the value, or undefined to remove it.
 */
function saving(field, control, read) {
  let timer = 0;

  /** @param {boolean} isDone */
  async function save(isDone) {
    clearTimeout(timer);
    if (!(isDone ? control.reportValidity() : control.checkValidity()) || !('busy' in control.dataset)) return;
    const typed = control.value;
    await attempt(async () => field.set(read()));
    if (control.value === typed) delete control.dataset.busy;
  }

  control.addEventListener('input', () => {
    control.dataset.busy = '';
    clearTimeout(timer);
    timer = setTimeout(() => save(false), LULL);
  });
  control.addEventListener('change', () => save(true));
  return control;
}

/**
 * Changes a control as if it had been typed in.
 * @param {HTMLInputElement} control
 * @param {string} value
 */
function type(control, value, isDone = true) {
  control.value = value;
  control.dispatchEvent(new Event('input'));
  if (isDone) control.dispatchEvent(new Event('change'));
}

/** An emptied field goes back to its default, except for an item or an entry, which has none. @param {Field} field */
const isOptional = field => field.parent?.schema.properties !== undefined;

/** @param {Field} field */
function text(field) {
  const input = h('input', {
    id: field.id,
    value: field.value ?? (isOptional(field) ? '' : field.usual),
    placeholder: field.usual,
  });
  return saving(field, input, () => input.value || (isOptional(field) ? undefined : ''));
}

/** @param {Field} field */
function lines(field) {
  const area = h('textarea', { id: field.id, rows: 3 }, field.value);
  return saving(field, area, () => area.value || (isOptional(field) ? undefined : ''));
}

/** @param {Field} field */
function number(field) {
  const { minimum, maximum, type: kind } = field.schema;
  const step = kind === 'integer' ? 1 : 'any';
  const input = h('input', {
    id: field.id,
    type: 'number',
    min: minimum,
    max: maximum,
    step,
    required: !isOptional(field),
    value: field.value ?? (isOptional(field) ? '' : field.usual),
    placeholder: field.usual,
  });
  saving(field, input, () => (input.value === '' ? undefined : input.valueAsNumber));
  if (minimum === undefined || maximum === undefined) return input;
  const range = h('span', { class: 'hint' }, `${minimum} to ${maximum.toLocaleString('en')}`);
  if (maximum - minimum > WIDEST_SLIDER) return h('div', { class: 'inline' }, input, range);

  // The field is for the keyboard and for screen readers, and the slider only repeats it.
  const slider = h('input', {
    type: 'range',
    min: minimum,
    max: maximum,
    tabindex: -1,
    'aria-hidden': 'true',
    step: step === 1 || maximum - minimum > 60 ? 1 : maximum - minimum > 1 ? 0.05 : 0.01,
    value: field.value ?? field.usual ?? minimum,
    oninput: () => type(input, slider.value, false),
  });
  input.addEventListener('input', () => {
    slider.value = input.value || field.usual;
  });
  return h('div', { class: 'inline' }, input, slider, range);
}

/** @param {Field} field */
function vector(field) {
  const inputs = [...'xyz']
    .slice(0, field.schema.maxItems)
    .map((axis, index) =>
      h('input', {
        id: index ? `${field.id}-${axis}` : field.id,
        type: 'number',
        step: 'any',
        'aria-label': `${captionOf(field.key)} ${axis}`,
        value: field.value?.[index],
        placeholder: field.usual?.[index] ?? axis,
      }),
    );
  const rest = /scale/i.test(field.key) ? 1 : 0;
  const read = () =>
    inputs.every(input => input.value === '') && isOptional(field)
      ? undefined
      : inputs.map((input, index) => (input.value === '' ? (field.usual?.[index] ?? rest) : input.valueAsNumber));
  return h(
    'div',
    { class: 'inline' },
    inputs.map(input => saving(field, input, read)),
  );
}

/**
 * @param {Field} field
 * @param {[string, unknown][]} options Each caption and its value.
 * @param {boolean} [reshapes]
 */
export function select(field, options, reshapes) {
  const same = (/** @type {unknown} */ value) =>
    options.find(([, each]) => `${each}`.toLowerCase() === `${value}`.toLowerCase());
  /** @type {[string, unknown][]} */
  const all = [...options];
  if (isOptional(field))
    all.unshift([
      field.usual === undefined ? 'Not set' : `${same(field.usual)?.[0] ?? field.usual} (default)`,
      undefined,
    ]);
  if (field.value !== undefined && !same(field.value)) all.push([`${field.value}`, field.value]);
  const chosen = same(field.value)?.[1] ?? field.value;
  const control = h(
    'select',
    { id: field.id, onchange: () => attempt(() => field.set(all[control.selectedIndex][1], reshapes)) },
    all.map(([caption, value]) => h('option', { selected: value === chosen }, caption)),
  );
  return control;
}

/** @param {Field} field */
function flag(field) {
  if (field.usual === undefined && isOptional(field))
    return select(field, [
      ['Yes', true],
      ['No', false],
    ]);
  const box = h('input', {
    id: field.id,
    type: 'checkbox',
    role: 'switch',
    checked: field.value ?? field.usual,
    onchange: () => attempt(() => field.set(box.checked)),
  });
  return box;
}

/** A colour as the browser's picker takes it. @param {string} color */
function opaque(color) {
  const context = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));
  context.fillStyle = '#ffffff';
  context.fillStyle = color.replace(/^#?([\da-f]{6}|[\da-f]{3})[\da-f]*$/i, '#$1');
  return context.fillStyle.startsWith('#') ? context.fillStyle : '#000000';
}

/** @param {Field} field */
function color(field) {
  const input = text(field);
  const now = () => input.value || (field.usual ?? '');
  const alpha = () => /^#[\da-f]{6}((?!ff)[\da-f]{2})$/i.exec(now())?.[1] ?? '';
  const picker = h('input', {
    type: 'color',
    value: opaque(now()),
    'aria-label': `Pick: ${captionOf(field.key)}`,
    oninput: () => type(input, picker.value + alpha(), false),
  });
  input.spellcheck = false;
  input.addEventListener('input', () => {
    picker.value = opaque(now());
  });
  return h('div', { class: 'inline' }, picker, input);
}

/** @param {Choice | undefined} choice */
const pictureOf = choice =>
  choice?.file &&
  PICTURES.includes(extensionOf(choice.file)) &&
  h('img', { src: addressOf(choice.file), alt: '', loading: 'lazy' });

/**
 * @param {HTMLInputElement} input
 * @param {Choice[]} choices
 */
function pick(input, choices) {
  const options = h(
    'div',
    { class: 'picks', role: 'radiogroup', 'aria-label': 'Files' },
    choices.map(choice =>
      h(
        'label',
        {},
        pictureOf(choice),
        h('input', { type: 'radio', name: 'pick', value: choice.name, checked: choice.name === input.value }),
        choice.name,
      ),
    ),
  );
  showDialog({
    title: 'Choose a file',
    size: 'wide',
    body: [choices.length > 0 ? options : emptyState('assets', 'The game has no such file yet. Add one in Assets.')],
    action: 'Choose',
    run: () =>
      type(input, /** @type {HTMLInputElement | null} */ (options.querySelector(':checked'))?.value ?? input.value),
  });
}

/**
 * A name that can be typed, or picked from those that the game has.
 * @param {Field} field
 * @param {Choice[]} choices
 */
function named(field, choices) {
  const input = text(field);
  const thumbnail = h('span', { class: 'thumbnail' });
  const show = () =>
    fill(thumbnail, pictureOf(choices.find(({ name }) => name.toLowerCase() === input.value.toLowerCase())));
  const isFile = ['picture', 'appearance', 'sound', 'film'].includes(field.editor ?? '');
  input.spellcheck = false;
  input.setAttribute('list', `${field.id}-choices`);
  input.addEventListener('input', show);
  show();
  return h(
    'div',
    { class: 'inline' },
    thumbnail,
    input,
    h(
      'datalist',
      { id: `${field.id}-choices` },
      choices.map(({ name }) => h('option', { value: name })),
    ),
    isFile && button('Choose…', () => pick(input, choices), { 'aria-label': `Choose: ${captionOf(field.key)}` }),
  );
}

/** A value of any type, as JSON. What is not JSON is a text. @param {Field} field */
function anything(field) {
  const input = h('input', { id: field.id, value: JSON.stringify(field.value), spellcheck: 'false' });
  return saving(field, input, () => {
    try {
      return JSON.parse(input.value) ?? input.value;
    } catch {
      return input.value || (isOptional(field) ? undefined : '');
    }
  });
}

/** The built-in editor of a field. Null for a list or a table, which are made of fields. @param {Field} field */
export function builtInEditor(field) {
  const { schema, editor = '' } = field;
  const choices = field.choices(editor);
  if (schema.type === 'object' || (schema.type === 'array' && !schema.maxItems)) return null;
  if (schema.enum)
    return select(
      field,
      schema.enum.map(name => [captionOf(name), name]),
    );
  if (schema.type === 'array') return vector(field);
  if (schema.type === 'boolean') return flag(field);
  if (schema.type === 'number' || schema.type === 'integer') return number(field);
  if (choices && CLOSED.includes(editor))
    return select(
      field,
      choices.map(({ name }) => [name, name]),
      true,
    );
  if (schema.type !== 'string') return anything(field);
  if (choices) return named(field, choices);
  return editor === 'color' ? color(field) : editor === 'lines' ? lines(field) : text(field);
}
