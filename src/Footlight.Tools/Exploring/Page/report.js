// The story report's page. All of the story's text is set with textContent, and so stays text.

/** @typedef {{ file: string, line: number }} Spot */
/** @typedef {Spot & { severity: string, code: string, message: string, route: string, words: number }} Finding */
/** @typedef {{ script: string, label: string, file: string, row: number, column: number, next: number[], lines: [number, boolean, string][] }} Scene */

const WORDS_PER_MINUTE = 200, WIDTH = 176, HEIGHT = 50, COLUMN = 200, ROW = 96;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @type {{ title: string, summary: string, unreachedHeading: string, unreached: (Spot & { last: number })[], endings: Finding[],
 *   problems: Finding[], speakers: { name: string, words: number }[], scenes: Scene[] }}
 */
const story = JSON.parse(byId('story').textContent ?? '');
const map = byId('map'), world = byId('world'), view = { x: 0, y: 0, zoom: 1 };

/** @param {string} tag @param {string} className @param {(Node | string)[]} children */
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {Element} parent @param {string} tag @param {Record<string, string | number>} attributes */
function svg(parent, tag, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return parent.appendChild(element);
}

/** @param {Scene} scene */
const nameOf = (scene) => scene.label || scene.script;
/** @param {string} text @param {number} most */
const shorten = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
/** @param {number} words */
const lengthOf = (words) => `${words.toLocaleString('en')} words, ${Math.max(1, Math.round(words / WORDS_PER_MINUTE))} min`;
/** @param {Spot} spot */
const sceneAt = (spot) => story.scenes.findLast((scene) => scene.file === spot.file && scene.lines[0]?.[0] <= spot.line);

/** @param {Scene} from @param {Scene} to */
function curve(from, to) {
  const [x1, y1, x2, y2] = [from.column * COLUMN, from.row * ROW, to.column * COLUMN, to.row * ROW];
  if (to.row === from.row + 1) return `M${x1} ${y1 + HEIGHT / 2}C${x1} ${y1 + ROW / 2} ${x2} ${y2 - ROW / 2} ${x2} ${y2 - HEIGHT / 2}`;
  // A longer jump swings out to one side, clear of the scenes between: onward on the right, back on the left.
  const side = to.row > from.row ? 1 : -1, edge = side * WIDTH / 2, swing = edge + side * (30 + 22 * Math.sqrt(Math.abs(to.row - from.row)));
  return `M${x1 + edge} ${y1}C${x1 + swing} ${y1} ${x2 + swing} ${y2} ${x2 + edge} ${y2}`;
}

const jumps = story.scenes.flatMap((from) => from.next.map((index) => story.scenes[index]).map((to) => (
  { from, to, path: svg(world, 'path', { class: to.row > from.row ? 'jump' : 'jump back', d: curve(from, to) }) })));
const endingScenes = new Set(story.endings.map(sceneAt)), troubledScenes = new Set(story.problems.map(sceneAt));

const boxes = new Map(story.scenes.map((scene) => {
  const reached = scene.lines.filter(([, isReached]) => isReached).length;
  const tone = reached === scene.lines.length ? 'all' : reached > 0 ? 'some' : 'none';
  const box = svg(world, 'g', {
    class: `scene ${tone}`, role: 'button', tabindex: 0,
    transform: `translate(${scene.column * COLUMN - WIDTH / 2} ${scene.row * ROW - HEIGHT / 2})`,
  });
  const marks = `${endingScenes.has(scene) ? '◆ ' : ''}${troubledScenes.has(scene) ? '! ' : ''}`;
  svg(box, 'rect', { width: WIDTH, height: HEIGHT, rx: 10 });
  svg(box, 'text', { x: 12, y: 21 }, shorten(marks + nameOf(scene), 20));
  svg(box, 'text', { x: 12, y: 38, class: 'detail' }, `${reached} of ${scene.lines.length}${scene.label ? ` · ${shorten(scene.script, 15)}` : ' lines'}`);
  box.addEventListener('click', () => choose(scene));
  box.addEventListener('keydown', (event) => event.key === 'Enter' && reveal(scene));
  return [scene, box];
}));

/** @param {number} x @param {number} y @param {number} zoom */
function look(x, y, zoom) {
  Object.assign(view, { x, y, zoom });
  world.setAttribute('transform', `translate(${x} ${y}) scale(${zoom})`);
}

/** @param {number} factor */
function zoomBy(factor, x = map.clientWidth / 2, y = map.clientHeight / 2) {
  const zoom = Math.min(3, Math.max(0.002, view.zoom * factor)), grown = zoom / view.zoom;
  look(x - (x - view.x) * grown, y - (y - view.y) * grown, zoom);
}

function fit(leastZoom = 0) {
  const area = /** @type {SVGGraphicsElement} */ (/** @type {Element} */ (world)).getBBox();
  const zoom = Math.max(leastZoom, Math.min(1.2, (map.clientWidth - 40) / area.width, (map.clientHeight - 120) / area.height));
  look(map.clientWidth / 2 - (area.x + area.width / 2) * zoom, 66 - area.y * zoom, zoom);
}

/** Shows a scene's lines. @param {Scene} scene @param {(line: number, text: string) => boolean} isMarked */
function choose(scene, isMarked = () => false) {
  for (const [each, box] of boxes) box.classList.toggle('chosen', each === scene);
  for (const { from, to, path } of jumps) path.classList.toggle('near', from === scene || to === scene);
  byId('scene').hidden = false;
  byId('scene-name').textContent = scene.label ? `${scene.label}, in ${scene.file}` : scene.file;
  byId('lines').replaceChildren(...scene.lines.map(([line, isReached, text]) => html(
    'div', `line${isReached ? '' : ' missed'}${isMarked(line, text) ? ' marked' : ''}`, html('small', '', String(line)), text)));
  byId('side').scrollTop = 0;
  byId('lines').scrollTop = (/** @type {HTMLElement | null} */ (document.querySelector('.marked'))?.offsetTop ?? 0) - 60;
}

/** Brings a scene to the middle of the map, and shows its lines. @param {Scene} scene @param {Parameters<typeof choose>[1]} [isMarked] */
function reveal(scene, isMarked) {
  const zoom = Math.max(view.zoom, 0.8);
  look(map.clientWidth / 2 - scene.column * COLUMN * zoom, map.clientHeight / 2 - scene.row * ROW * zoom, zoom);
  choose(scene, isMarked);
}

/** @param {Spot} spot @param {string} className @param {(Node | string)[]} children */
function entry(spot, className, ...children) {
  const button = html('button', `entry ${className}`, ...children), scene = sceneAt(spot);
  button.addEventListener('click', () => scene && reveal(scene, (line) => line === spot.line));
  return button;
}

/** @param {string} id @param {HTMLElement[]} entries */
function fill(id, entries) {
  for (const each of entries.length > 0 ? entries : [html('small', '', 'None.')]) byId(id).append(each);
}

document.title = `${story.title}: story report`;
byId('title').textContent = story.title;
byId('summary').textContent = story.summary;
byId('unreached-heading').textContent = story.unreachedHeading;
fill('problems', story.problems.map((each) => entry(each, each.severity,
  html('span', '', each.message), html('small', '', `${each.file}:${each.line} · ${each.severity} ${each.code}`), html('code', '', each.route))));
fill('endings', story.endings.map((each) => entry(each, '',
  html('span', '', `${each.file}:${each.line}`), html('small', '', lengthOf(each.words)), html('code', '', each.route))));
fill('unreached', story.unreached.map((each) => entry(each, '', `${each.file}:${each.line}${each.last > each.line ? `–${each.last}` : ''}`)));
fill('speakers', story.speakers.map(({ name, words }) => {
  const row = html('div', 'speaker', name || 'Narration', html('small', '', lengthOf(words)));
  row.style.setProperty('--share', `${100 * words / story.speakers[0].words}%`);
  return row;
}));

// Typing fades all that does not match, and Enter goes through what does.
const search = /** @type {HTMLInputElement} */ (byId('search'));
/** @param {string} text */
const matches = (text) => text.toLowerCase().includes(search.value.toLowerCase());
/** @type {Scene[]} */
let hits = [];
search.addEventListener('input', () => {
  hits = story.scenes.filter((scene) => matches(`${scene.script} ${scene.label}`) || scene.lines.some(([, , text]) => matches(text)));
  const found = new Set(hits);
  for (const [scene, box] of boxes) box.classList.toggle('faded', !found.has(scene));
  byId('hits').textContent = search.value ? `${hits.length} of ${story.scenes.length} scenes` : '';
});
search.addEventListener('keydown', (event) => {
  const next = event.key === 'Enter' && hits.shift();
  if (!next) return;
  hits.push(next);
  reveal(next, (_, text) => matches(text));
});

map.addEventListener('wheel', (event) => {
  event.preventDefault();
  const frame = map.getBoundingClientRect();
  zoomBy(Math.exp(-event.deltaY / 500), event.clientX - frame.left, event.clientY - frame.top);
}, { passive: false });
map.addEventListener('pointermove', (event) => event.buttons === 1 && look(view.x + event.movementX, view.y + event.movementY, view.zoom));
byId('in').addEventListener('click', () => zoomBy(1.4));
byId('out').addEventListener('click', () => zoomBy(1 / 1.4));
byId('fit').addEventListener('click', () => fit());
fit(0.55);
