// A small stage that shows a pose as it is edited.
import { h } from '../shell/dom.js';
import { addressOf } from '../shell/server.js';

/** @typedef {import('./field.js').Field} Field */

/**
 * Draws a picture multiplied by a colour.
 * @param {HTMLImageElement} image
 * @param {string} tint
 */
function tinted(image, tint) {
  const canvas = h('canvas', { width: image.width, height: image.height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.drawImage(image, 0, 0);
  context.globalCompositeOperation = 'multiply';
  context.fillStyle = '#ffffff';
  context.fillStyle = tint;
  context.fillRect(0, 0, image.width, image.height);
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(image, 0, 0);
  return canvas;
}

/** @param {Field} field @returns {Field} */
const rootOf = field => (field.parent ? rootOf(field.parent) : field);

/**
 * @param {Field} pose
 * @param {Field} actor
 * @param {string} sort
 */
export function createPosePreview(pose, actor, sort) {
  const root = rootOf(pose);
  /** @type {(field: Field, key: string) => any} */
  const read = (field, key) => field.member(key).value ?? field.member(key).usual;
  const ofActor = (/** @type {string} */ key) =>
    actor.member(key).value ?? read(actor.parent?.entry('*') ?? actor, key);
  const [width, height] = read(root, 'resolution');
  const canvas = h('canvas', {
    class: 'pose',
    width: 640,
    height: Math.round((640 * height) / width),
    role: 'img',
    'aria-label': `${actor.key} in the pose ${pose.key}`,
  });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));

  /** Where the pivot is, in the scene's pixels from its top left. */
  function place() {
    const unit = read(root, 'pixels_per_unit');
    const world = read(pose, 'position');
    if (world && !read(pose, 'pos')) return [width / 2 + world[0] * unit, height / 2 - world[1] * unit];
    const [x, y] =
      read(pose, 'pos') ?? (sort === 'characters' ? read(root.member('stage'), 'character_origin') : [50, 50]);
    return [(width * x) / 100, height * (1 - y / 100)];
  }

  /** @param {HTMLImageElement} image */
  function paint(image) {
    const [pivotX, pivotY] = ofActor('pivot') ?? [0.5, sort === 'characters' ? 0 : 0.5];
    const [scaleX, scaleY] = read(pose, 'scale') ?? [1, 1];
    const [x, y] = place();
    const unit = read(root, 'pixels_per_unit');
    const size =
      sort === 'backgrounds'
        ? Math.max(width / image.width, height / image.height)
        : unit / (ofActor('pixels_per_unit') ?? unit);
    const isFlipped = ['left right', 'right left'].includes(`${read(pose, 'look')} ${ofActor('faces')}`.toLowerCase());
    context.scale(canvas.width / width, canvas.width / width);
    context.translate(x, y);
    context.rotate((-(read(pose, 'rotation')?.[2] ?? 0) * Math.PI) / 180);
    context.scale(scaleX * size * (isFlipped ? -1 : 1), scaleY * size);
    context.drawImage(tinted(image, read(pose, 'tint') ?? 'white'), -pivotX * image.width, (pivotY - 1) * image.height);
  }

  async function draw() {
    const wanted = `${read(pose, 'appearance') ?? 'Default'}`.toLowerCase();
    const appearances = actor.choices('appearance') ?? [];
    const file = (appearances.find(({ name }) => name.toLowerCase() === wanted) ?? appearances[0])?.file;
    const image = h('img', { src: file && addressOf(file) });
    canvas.hidden = !(await image.decode().then(
      () => true,
      () => false,
    ));
    context.reset();
    if (!canvas.hidden && read(pose, 'visible') !== false) paint(image);
  }

  const redraw = () => (canvas.isConnected ? draw() : pose.store.removeEventListener('changed', redraw));
  pose.store.addEventListener('changed', redraw);
  draw();
  return canvas;
}
