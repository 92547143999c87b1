// The Story view: the map and the findings of "explore".
import { button, emptyState, fill, h, iconButton } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { messageOf } from '../shell/notices.js';
import { openPlace, placeLink } from '../shell/places.js';
import { call, onNews, spread } from '../shell/server.js';
import { count } from '../shell/words.js';
import { saveAll } from '../write/documents.js';
import { StoryMap } from './map.js';

/** @typedef {import('../shell/places.js').Place} Place */
/** @typedef {Place & {severity: string, message: string, replay: {choose: unknown[]}, words: number}} Finding */

/**
 * What HtmlReport.cs gives.
 * @typedef {object} Exploration
 * @property {string} summary
 * @property {number} coverage
 * @property {string} unreachedHeading
 * @property {(Place & {last: number})[]} unreached
 * @property {Finding[]} endings
 * @property {Finding[]} problems
 * @property {{name: string, words: number}[]} speakers
 * @property {import('./map.js').Scene[]} scenes
 */

const WORDS_PER_MINUTE = 200,
  MOST_LISTED = 100,
  QUICK = 10,
  THOROUGH = 120;

/** @param {number} words */
const lengthOf = words => `${count(words, 'word')}, ${Math.max(1, Math.round(words / WORDS_PER_MINUTE))} min`;

/**
 * @param {Finding} finding
 * @param {import('../shell/dom.js').Child[]} children
 */
const entry = (finding, ...children) =>
  h(
    'li',
    {},
    h('div', {}, children),
    iconButton('play', `Replay the route to ${finding.file}:${finding.line}`, () => spread('replay', finding)),
  );

/**
 * @param {string} heading
 * @param {HTMLElement[]} rows
 */
const section = (heading, rows) => [
  h('h2', { class: 'caption' }, heading),
  h(
    'ul',
    {},
    rows.length === 0 && h('li', { class: 'hint' }, 'None.'),
    rows.slice(0, MOST_LISTED),
    rows.length > MOST_LISTED && h('li', { class: 'hint' }, `And ${rows.length - MOST_LISTED} more.`),
  ),
];

/**
 * @param {string | number} number
 * @param {string} caption
 */
const figure = (number, caption) => h('p', {}, h('strong', {}, number), ' ', caption);

/** @param {Exploration} story */
function findingsOf({ summary, coverage, problems, endings, unreached, unreachedHeading, speakers }) {
  return [
    h(
      'div',
      { class: 'figures' },
      figure(`${Math.floor(coverage * 100)}%`, 'reached'),
      figure(endings.length, endings.length === 1 ? 'ending' : 'endings'),
      figure(problems.length, problems.length === 1 ? 'problem' : 'problems'),
    ),
    h('p', { class: 'hint' }, summary),
    ...section(
      'Problems',
      problems.map(each => entry(each, h('p', {}, icon(each.severity), ' ', each.message), placeLink(each))),
    ),
    ...section(
      'Endings',
      endings.map(each =>
        entry(
          each,
          placeLink(each),
          h('p', { class: 'hint' }, `${lengthOf(each.words)}, ${count(each.replay.choose.length, 'pick')}`),
        ),
      ),
    ),
    ...section(
      unreachedHeading,
      unreached.map(each =>
        h('li', {}, placeLink(each), each.last > each.line && h('span', { class: 'hint' }, `to line ${each.last}`)),
      ),
    ),
    ...section(
      'Who speaks',
      speakers.map(({ name, words }) =>
        h(
          'li',
          { class: 'speaker', style: `--share: ${(100 * words) / speakers[0].words}%` },
          name || 'Narration',
          h('span', { class: 'hint' }, lengthOf(words)),
        ),
      ),
    ),
  ];
}

export function createStory() {
  const map = new StoryMap(openPlace);
  const findings = h('section', { class: 'findings', 'aria-label': 'Findings' });
  const status = h('span', { class: 'hint' });
  const progress = h('progress', { hidden: true, 'aria-label': 'Exploring' });
  let isStale = true;

  /** @param {number} seconds */
  async function explore(seconds) {
    if (!progress.hidden) return;
    progress.hidden = false;
    progress.value = 0;
    status.textContent = 'Playing every branch…';
    try {
      await saveAll();
      isStale = false;
      const story = /** @type {Exploration} */ (await call('explore', { seconds }));
      map.show(story.scenes, story.endings, story.problems);
      fill(findings, findingsOf(story));
    } catch (error) {
      isStale = true;
      fill(findings, emptyState('warning', messageOf(error)));
    }
    progress.hidden = true;
    status.textContent = '';
  }

  onNews('changed', () => {
    isStale = true;
  });
  onNews('document', ({ state }) => {
    isStale ||= state !== 'saved';
  });
  onNews('exploring', ({ share, caption }) => {
    progress.value = share;
    if (!progress.hidden) status.textContent = caption;
  });
  return {
    refresh: async () => isStale && explore(QUICK),
    element: h(
      'div',
      { class: 'view story' },
      h(
        'div',
        { class: 'bar' },
        h('h1', {}, 'Story'),
        status,
        progress,
        button('Explore for longer', () => explore(THOROUGH), { icon: 'restart', title: 'For up to two minutes' }),
      ),
      map.element,
      findings,
    ),
  };
}
