// Makes elements. A child that is a string is only ever set as text, so nothing that a game says can become markup.
import { icon } from './icons.js';

/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, any>} attributes One whose name starts with "on" is a listener. False and null leave one out.
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== null && value !== undefined)
      element.setAttribute(name, value === true ? '' : value);
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces all that is in an element.
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat())
    if (child || child === 0) parent.append(child instanceof Node ? child : String(child));
}

/**
 * Replaces all that is in an element, and gives the focus back to the control with the same id or data-key.
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function refill(parent, ...children) {
  const focused = /** @type {HTMLElement | null} */ (
    parent.contains(document.activeElement) ? document.activeElement : null
  );
  const key = focused?.dataset.key ?? focused?.id;
  fill(parent, ...children);
  if (!key) return;
  const twin = parent.querySelector(`[data-key="${CSS.escape(key)}"], #${CSS.escape(key)}`);
  /** @type {HTMLElement | null} */ (twin)?.focus({ preventScroll: true });
}

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {{icon?: string} & Record<string, any>} [options] Its icon, and further attributes.
 */
export function button(label, onclick, { icon: name, ...attributes } = {}) {
  return h('button', { type: 'button', class: 'button', onclick, ...attributes }, name && icon(name), label);
}

/**
 * @param {string} name The icon.
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Record<string, any>} [attributes]
 */
export function iconButton(name, label, onclick, attributes = {}) {
  return h(
    'button',
    { type: 'button', class: 'icon-button', 'aria-label': label, title: label, onclick, ...attributes },
    icon(name),
  );
}

/**
 * A control under its caption.
 * @param {string} caption
 * @param {Child[]} children
 */
export const labelled = (caption, ...children) => h('label', { class: 'labelled' }, h('span', {}, caption), children);

/**
 * Radio buttons that look like one bar.
 * @param {string} label
 * @param {string[]} names
 * @param {(name: string) => void} choose
 */
export function segments(label, names, choose) {
  const group = crypto.randomUUID();
  return h(
    'div',
    { class: 'segments', role: 'radiogroup', 'aria-label': label },
    names.map((name, index) =>
      h(
        'label',
        {},
        h('input', { type: 'radio', name: group, checked: index === 0, onchange: () => choose(name) }),
        name,
      ),
    ),
  );
}

/**
 * What stands where there is nothing to show.
 * @param {string} name The icon.
 * @param {Child[]} children
 */
export const emptyState = (name, ...children) =>
  h(
    'div',
    { class: 'empty' },
    icon(name),
    children.map(child => (typeof child === 'string' ? h('p', {}, child) : child)),
  );
