// Tells the writer things: for a moment in a corner, or across the top for as long as they hold.
import { button, byId, h, iconButton } from './dom.js';
import { icon } from './icons.js';

const TOAST_TIME = 6000;
const MOST_TOASTS = 3;

/** @param {unknown} error */
export const messageOf = error => (error instanceof Error ? error.message : String(error));

/**
 * An error, or one with something to do, stays until it is dismissed.
 * @param {string} message
 * @param {'check' | 'warning' | 'error'} kind
 * @param {{label: string, run: () => Promise<unknown>}} [offer]
 */
export function toast(message, kind = 'check', offer) {
  const shown = byId('toasts');
  [...shown.children].find(each => each.querySelector('p')?.textContent === message)?.remove();
  /** @type {HTMLElement} */
  const element = h(
    'div',
    { class: 'toast' },
    icon(kind),
    h('p', {}, message),
    offer && button(offer.label, () => attempt(offer.run).then(() => element.remove())),
    iconButton('close', 'Dismiss', () => element.remove()),
  );
  shown.append(element);
  if (shown.children.length > MOST_TOASTS) shown.firstElementChild?.remove();
  if (kind !== 'error' && !offer) setTimeout(() => element.remove(), TOAST_TIME);
}

/**
 * Does some work, and shows why if it fails.
 * @template T
 * @param {() => Promise<T>} work
 */
export async function attempt(work) {
  try {
    return await work();
  } catch (error) {
    toast(messageOf(error), 'error');
    return undefined;
  }
}

/**
 * @param {string} name A later banner of the same name takes its place.
 * @param {'danger' | 'caution'} tone
 * @param {string} message
 * @param {HTMLElement[]} buttons
 */
export function banner(name, tone, message, ...buttons) {
  document.getElementById(`banner-${name}`)?.remove();
  byId('banners').append(
    h(
      'div',
      { id: `banner-${name}`, class: `banner ${tone}`, role: 'alert' },
      icon('warning'),
      h('p', {}, message),
      buttons,
    ),
  );
}
