import { h, iconButton } from '../shell/dom.js';
import { svg } from '../shell/icons.js';
import { count } from '../shell/words.js';

/** @typedef {import('../shell/places.js').Place} Place */

/**
 * A label and its lines, with the place that StoryMap.cs has given it.
 * @typedef {object} Scene
 * @property {string} script
 * @property {string} label
 * @property {string} file
 * @property {number} row
 * @property {number} column
 * @property {number[]} next The scenes that it leads to.
 * @property {[number, boolean, string][]} lines The number of each, whether it was reached, and its text.
 */

const WIDTH = 180,
  HEIGHT = 54,
  COLUMN = 208,
  ROW = 96,
  MARGIN = 130;
const LEAST_ZOOM = 0.1,
  LEAST_LEGIBLE_ZOOM = 0.65,
  MOST_ZOOM = 2;

/**
 * @param {string} text
 * @param {number} most
 */
const shorten = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/**
 * A jump to the next row goes straight down. A longer one swings out: onward on the right, and back on the left.
 * @param {Scene} from
 * @param {Scene} to
 */
function jump(from, to) {
  const [x1, y1, x2, y2] = [from.column * COLUMN, from.row * ROW, to.column * COLUMN, to.row * ROW];
  const side = to.row > from.row ? 1 : -1;
  const edge = (side * WIDTH) / 2;
  const swing = edge + side * Math.min(MARGIN, 30 + 22 * Math.sqrt(Math.abs(to.row - from.row)));
  const d =
    to.row === from.row + 1
      ? `M${x1} ${y1 + HEIGHT / 2}C${x1} ${y1 + ROW / 2} ${x2} ${y2 - ROW / 2 - 8} ${x2} ${y2 - HEIGHT / 2 - 8}v8`
      : `M${x1 + edge} ${y1}C${x1 + swing} ${y1} ${x2 + swing} ${y2} ${x2 + edge} ${y2}`;
  return svg('path', { class: side > 0 ? 'jump' : 'jump back', d });
}

/** The head that the style sheet puts on each jump. */
const arrowhead = () =>
  svg(
    'marker',
    { id: 'arrowhead', markerWidth: 6, markerHeight: 6, refX: 6, refY: 3, orient: 'auto' },
    svg('path', { d: 'M0 0L6 3L0 6z' }),
  );

/** The scenes as boxes, joined by their jumps. It scrolls, and can be dragged and zoomed. */
export class StoryMap {
  #open;
  #drawing = svg('svg', { role: 'group', 'aria-label': 'Scenes' });
  #scroller = h('div', { class: 'scroller' }, this.#drawing);
  #size = { width: 0, height: 0 };
  #zoom = 1;

  /** @param {(place: Place) => void} open */
  constructor(open) {
    this.#open = open;
    this.#scroller.onpointermove = ({ buttons, movementX, movementY }) =>
      buttons === 1 && this.#scroller.scrollBy(-movementX, -movementY);
    const key = (/** @type {string} */ tone, /** @type {string} */ caption) =>
      h('span', { class: `key ${tone}` }, caption);
    this.element = h(
      'section',
      { class: 'map', 'aria-label': 'Map' },
      this.#scroller,
      h(
        'div',
        { class: 'card legend' },
        key('all', 'Reached'),
        key('some', 'In part'),
        key('none', 'Never'),
        iconButton('minus', 'Zoom out', () => this.#zoomTo(this.#zoom / 1.3)),
        iconButton('plus', 'Zoom in', () => this.#zoomTo(this.#zoom * 1.3)),
        iconButton('fit', 'Fit the map', () => this.#zoomTo(this.#fittingZoom())),
      ),
    );
  }

  /**
   * @param {Scene[]} scenes
   * @param {Place[]} endings
   * @param {Place[]} problems
   */
  show(scenes, endings, problems) {
    const sceneAt = (/** @type {Place} */ { file, line }) =>
      scenes.findLast(scene => scene.file === file && scene.lines[0]?.[0] <= line);
    const ends = new Set(endings.map(sceneAt));
    const troubled = new Set(problems.map(sceneAt));
    const isFirst = this.#size.width === 0;
    const columns = scenes.map(({ column }) => column);
    const left = Math.min(...columns) * COLUMN - WIDTH / 2 - MARGIN;
    this.#size = {
      width: Math.max(...columns) * COLUMN + WIDTH / 2 + MARGIN - left,
      height: (Math.max(...scenes.map(({ row }) => row)) + 1.6) * ROW,
    };
    this.#drawing.setAttribute('viewBox', `${left} ${-0.7 * ROW} ${this.#size.width} ${this.#size.height}`);
    this.#drawing.replaceChildren(
      arrowhead(),
      ...scenes.flatMap(from => from.next.map(index => jump(from, scenes[index]))),
      ...scenes
        .toSorted((a, b) => a.row - b.row || a.column - b.column)
        .map(scene => this.#box(scene, ends.has(scene), troubled.has(scene))),
    );
    this.#zoomTo(isFirst ? Math.max(LEAST_LEGIBLE_ZOOM, this.#fittingZoom()) : this.#zoom);
    if (isFirst) this.#scroller.scrollTo((this.#scroller.scrollWidth - this.#scroller.clientWidth) / 2, 0);
  }

  /**
   * @param {Scene} scene
   * @param {boolean} isEnding
   * @param {boolean} hasProblem
   */
  #box({ script, label, file, row, column, lines }, isEnding, hasProblem) {
    const reached = lines.filter(([, isReached]) => isReached).length;
    const tone = reached === lines.length ? 'all' : reached > 0 ? 'some' : 'none';
    const detail = hasProblem ? 'Has a problem' : isEnding ? 'An ending' : label ? script : 'The top';
    const open = () => this.#open({ file, line: lines[0]?.[0] ?? 1 });
    const box = svg(
      'g',
      {
        class: `scene ${tone}${isEnding ? ' ending' : ''}${hasProblem ? ' troubled' : ''}`,
        role: 'button',
        tabindex: 0,
        transform: `translate(${column * COLUMN - WIDTH / 2} ${row * ROW - HEIGHT / 2})`,
      },
      svg('rect', { width: WIDTH, height: HEIGHT, rx: 10 }),
      svg('circle', { cx: 17, cy: 19, r: 4 }),
      svg('text', { x: 28, y: 24 }, shorten(label || script, 18)),
      svg(
        'text',
        { x: 13, y: 42, class: 'detail' },
        `${shorten(detail, 15)} · ${tone === 'all' ? '' : `${reached} of `}${count(lines.length, 'line')}`,
      ),
    );
    box.addEventListener('click', open);
    box.addEventListener('keydown', event => {
      if (!['Enter', ' '].includes(/** @type {KeyboardEvent} */ (event).key)) return;
      event.preventDefault();
      open();
    });
    return box;
  }

  #fittingZoom() {
    return Math.min(
      1.15,
      this.#scroller.clientWidth / this.#size.width,
      this.#scroller.clientHeight / this.#size.height,
    );
  }

  /** Keeps what is in the middle there. @param {number} zoom */
  #zoomTo(zoom) {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.#scroller;
    const growth = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom)) / this.#zoom;
    this.#zoom *= growth;
    this.#drawing.setAttribute('width', `${Math.floor(this.#size.width * this.#zoom)}`);
    this.#drawing.setAttribute('height', `${Math.floor(this.#size.height * this.#zoom)}`);
    this.#scroller.scrollTo(
      (scrollLeft + clientWidth / 2) * growth - clientWidth / 2,
      (scrollTop + clientHeight / 2) * growth - clientHeight / 2,
    );
  }
}
