// The story's variables, under the game. Each can be typed over.
import { h, refill } from '../shell/dom.js';

const MOST_LISTED = 200;

/** @param {(assignment: string) => void} assign Takes what a script's "set" command does. */
export function createVariables(assign) {
  const list = h('div', { class: 'list' });
  const note = h(
    'p',
    { class: 'hint', hidden: true },
    'The story has been changed by hand, so an edit to a command above this line shows only after you play from here again.',
  );
  const entry = h('input', {
    'aria-label': 'Find a variable, or set one',
    placeholder: 'Find, or type name=value',
    spellcheck: 'false',
    oninput: render,
  });
  /** @type {Record<string, string>} */
  let values = {};

  /** @param {string} name */
  function row(name) {
    const input = h('input', { value: values[name], 'data-key': name, spellcheck: 'false' });

    // A text stays one, whether or not its quotes are typed.
    const literal = () =>
      values[name].startsWith('"') && !input.value.startsWith('"') ? JSON.stringify(input.value) : input.value;
    input.onchange = () => assign(`${name}=${literal()}`);
    return h('label', {}, h('span', {}, name), input);
  }

  function render() {
    const sought = entry.value
      .split(/[-+*/=]/)[0]
      .trim()
      .toLowerCase();
    const names = Object.keys(values)
      .filter(name => name.toLowerCase().includes(sought))
      .sort();
    refill(
      list,
      names.slice(0, MOST_LISTED).map(row),
      Object.keys(values).length === 0 && h('p', { class: 'hint' }, 'The story has set none so far.'),
    );
  }

  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    assign(entry.value);
    entry.value = '';
    render();
  }

  render();
  return {
    element: h(
      'div',
      { class: 'variables' },
      h('form', { onsubmit }, h('h2', { class: 'caption' }, 'Variables'), entry),
      note,
      list,
    ),

    /**
     * @param {Record<string, string>} variables Each as a script would write it.
     * @param {boolean} isByHand
     */
    show(variables, isByHand) {
      note.hidden = !isByHand;
      if (JSON.stringify(variables) === JSON.stringify(values)) return;
      values = variables;
      render();
    },
  };
}
