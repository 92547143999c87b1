// The rail, and which view shows. The address's fragment names that, so the browser's Back button works.
import { byId, fill, h, iconButton } from './dom.js';
import { icon } from './icons.js';
import { attempt } from './notices.js';
import { onNews } from './server.js';
import { switchTheme } from './theme.js';

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {HTMLElement[]} [beside] What stands to the right of it, and of any other view that the style sheets say.
 * @property {() => Promise<unknown>} [refresh] Runs when it comes into sight, and when a file changes while it is.
 */

/** @type {Map<string, View>} */
const views = new Map();
let current = '';

/** @param {string} name */
function show(name) {
  if (name === current) return;
  current = name;
  byId('views').dataset.view = name;
  for (const [each, view] of views) view.element.hidden = each !== name;
  for (const link of byId('rail').querySelectorAll('a')) link.ariaCurrent = link.textContent === name ? 'page' : null;
  refresh();
}

function refresh() {
  const work = views.get(current)?.refresh;
  if (work) attempt(work);
}

/** @param {string} name */
export function goTo(name) {
  location.hash = name.toLowerCase();
  show(name);
}

/**
 * @param {Record<string, () => View>} makers
 * @param {string} usual
 */
export function setUpViews(makers, usual) {
  const names = Object.keys(makers);
  fill(
    byId('rail'),
    h('img', { src: 'logo.svg', alt: 'Footlight Studio', width: 36, height: 36 }),
    names.map(name => h('a', { href: `#${name.toLowerCase()}` }, icon(name.toLowerCase()), name)),
    iconButton('theme', 'Switch between light and dark', switchTheme),
  );
  for (const [name, make] of Object.entries(makers)) views.set(name, make());
  fill(
    byId('views'),
    [...views.values()].map(({ element }) => element),
    [...views.values()].flatMap(({ beside }) => beside ?? []),
  );
  const follow = () => show(names.find(name => `#${name.toLowerCase()}` === location.hash) ?? usual);
  addEventListener('hashchange', follow);
  onNews('changedElsewhere', refresh);
  follow();
}
