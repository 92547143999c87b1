import { h } from '../shell/dom.js';
import { recall, remember } from '../shell/memory.js';

const NAME = 'preview-share',
  LEAST = 20,
  MOST = 65,
  USUAL = 43;

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: 2, ArrowRight: -2 };

/**
 * The line between the text and the game, which the pointer or the arrow keys move.
 * @param {HTMLElement} view The space that they share.
 */
export function createSplitter(view) {
  const element = h('div', {
    class: 'splitter',
    role: 'separator',
    tabindex: 0,
    'aria-orientation': 'vertical',
    'aria-label': 'Width of the game',
    'aria-valuemin': LEAST,
    'aria-valuemax': MOST,
  });

  /** @param {number} percent */
  function set(percent) {
    const share = Math.round(Math.min(MOST, Math.max(LEAST, percent)));
    element.ariaValueNow = `${share}`;
    view.style.setProperty('--preview', `${share}%`);
    remember(NAME, share);
  }

  element.onkeydown = ({ key }) => set(Number(element.ariaValueNow) + (STEPS[key] ?? 0));
  element.onpointerdown = ({ pointerId }) => element.setPointerCapture(pointerId);
  element.onpointermove = ({ pointerId, clientX }) => {
    const { right, width } = view.getBoundingClientRect();
    if (element.hasPointerCapture(pointerId)) set((100 * (right - clientX)) / width);
  };
  set(recall(NAME) ?? USUAL);
  return element;
}
