// The list of all the game's problems, under the text.
import { h, refill } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { openPlace } from '../shell/places.js';
import { onNews } from '../shell/server.js';
import { count } from '../shell/words.js';

const MOST_LISTED = 200;

/** @param {import('./language.js').Problem & {file: string}} problem */
function row({ file, range, severity, message }) {
  const place = { file, line: range.start.line + 1, column: range.start.character + 1 };
  return h(
    'li',
    {},
    h(
      'button',
      { type: 'button', class: 'row', 'data-key': file + message, onclick: () => openPlace(place) },
      icon(severity === 1 ? 'error' : 'warning'),
      h('span', { class: 'name' }, message),
      ' ',
      h('span', { class: 'hint' }, `${file}:${place.line}`),
    ),
  );
}

/** @param {import('./language.js').LanguageClient} client */
export function createProblems(client) {
  const summary = h('p', { class: 'summary', role: 'status' }, 'Checking…');
  const list = h('ul', {});
  let request = 0;

  function render() {
    const all = [...client.problems]
      .flatMap(([file, problems]) => problems.map(problem => ({ ...problem, file })))
      .sort((a, b) => a.severity - b.severity);
    const errors = all.filter(({ severity }) => severity === 1).length;
    const words =
      all.length === 0 ? 'No problems' : `${count(errors, 'error')}, ${count(all.length - errors, 'warning')}`;
    if (summary.textContent !== words) refill(summary, all.length === 0 && icon('check'), words);
    refill(
      list,
      all.slice(0, MOST_LISTED).map(row),
      all.length > MOST_LISTED && h('li', { class: 'hint' }, `And ${all.length - MOST_LISTED} more.`),
    );
  }

  onNews('problems', () => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(render);
  });
  return h('section', { class: 'problems', 'aria-label': 'Problems' }, summary, list);
}
