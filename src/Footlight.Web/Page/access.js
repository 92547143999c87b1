import { element } from './page.js';

/** The tag and ARIA role for each value of the C# enum Role. */
const ROLES = [['p'], ['h2'], ['button'], ['button', 'switch'], ['div', 'slider'], ['input'], ['div', 'img']];
const LINES_KEPT = 8;

/** What screen readers see: a live region for lines, and an unseen but real element over each control. */
export class Access {
  #page;
  #loop;
  #container = element('controls');
  #typing = element('typing');
  /** @type {Map<number, {target: HTMLElement, role: number, description: string}>} */
  #mirrors = new Map();
  #focusedId = 0;

  /**
   * @param {import('./page.js').Page} page
   * @param {import('./loop.js').Loop} loop
   */
  constructor(page, loop) {
    this.#page = page;
    this.#loop = loop;
  }

  /** @param {string} text */
  announce(text) {
    const lines = element('lines');
    lines.append(Object.assign(document.createElement('p'), { textContent: text }));
    if (lines.childElementCount > LINES_KEPT) lines.firstElementChild?.remove();
  }

  /**
   * Whether Tab should leave the game, which must not trap the keyboard in the page that frames it.
   * @param {boolean} isBackward
   */
  isAtEdge(isBackward) {
    const stops = [...this.#container.querySelectorAll('[tabindex="0"]')];
    return window.parent !== window && document.activeElement === stops.at(isBackward ? 0 : -1);
  }

  /**
   * @param {string[]} fields For each control: its numbers, its label and its value.
   * @param {number} focusedId
   */
  mirror(fields, focusedId) {
    const before = this.#mirrors;
    const hadFocus = this.#container.contains(document.activeElement);
    this.#mirrors = new Map();
    for (let at = 0; at < fields.length; at += 3) {
      const [id, role, ...numbers] = fields[at].split(' ').map(Number);
      const known = before.get(id);
      const mirror = known?.role === role ? known : { target: this.#create(id, role), role, description: '' };
      const description = fields.slice(at, at + 3).join('\n');
      if (mirror.description !== description) this.#describe(mirror.target, numbers, fields[at + 1], fields[at + 2]);
      this.#mirrors.set(id, { ...mirror, description });
    }
    for (const [id, { target }] of before) if (this.#mirrors.get(id)?.target !== target) target.remove();
    [...this.#mirrors.values()].forEach(({ target }, index) => {
      const present = this.#container.children.item(index);
      if (present !== target) this.#container.insertBefore(target, present);
    });
    this.#follow(focusedId, hadFocus);
  }

  /**
   * @param {number} id
   * @param {boolean} hadFocus
   */
  #follow(id, hadFocus) {
    const target = this.#mirrors.get(id)?.target;
    const hasMoved = id !== this.#focusedId || hadFocus && !this.#container.contains(document.activeElement);
    this.#focusedId = id;
    if (!this.#typing.hidden) this.#typing.ariaLabel = target?.ariaLabel || 'Text';
    else if (hasMoved && document.hasFocus()) (target ?? this.#page.canvas).focus({ preventScroll: true });
  }

  /**
   * @param {number} id
   * @param {number} role
   */
  #create(id, role) {
    const target = document.createElement(ROLES[role][0]);
    target.role = ROLES[role][1] ?? null;
    target.addEventListener('click', () => this.#loop.send('activate', [id]));
    target.addEventListener('focus', () => {
      this.#loop.send('focus', [id]);
      if (!this.#typing.hidden && target instanceof HTMLInputElement) this.#typing.focus({ preventScroll: true });
    });
    return target;
  }

  /**
   * @param {HTMLElement} target
   * @param {number[]} numbers
   * @param {string} label
   * @param {string} value
   */
  #describe(target, [canFocus, isDisabled, level, ...area], label, value) {
    this.#page.place(target, area);
    target.tabIndex = canFocus ? 0 : -1;
    target.ariaDisabled = isDisabled ? 'true' : null;
    if (target.matches('p, h2, button')) target.textContent = [label, value].filter(Boolean).join(': ') || 'Unnamed';
    else target.ariaLabel = label || 'Unnamed';

    if (target instanceof HTMLInputElement) target.value = value;
    else if (target.role === 'slider')
      Object.assign(target, { ariaValueNow: `${Math.round(100 * Math.max(level, 0))}`, ariaValueText: value || null });
    else if (target.role === 'switch') target.ariaChecked = `${level > 0}`;
    else if (target.matches('button')) target.ariaPressed = level < 0 ? null : `${level > 0}`;
  }
}
