import { createCanvas } from './resources.js';
import { useFont } from './text.js';

/** @import { Gpu, Surface } from './gpu.js' */
/** @import { Outline, Run } from './resources.js' */

const ATLAS_SIDE = 2048, LARGEST_IN_ATLAS = 300_000, MOST_APART = 12;
const COLOR_EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;

/**
 * A word or shape, drawn once in white.
 * @typedef {object} Stamp
 * @property {Surface} surface
 * @property {number[]} part Where it is on the surface, as fractions.
 * @property {number[]} area What it covers, in the units of the word or shape.
 * @property {number} scale
 * @property {boolean} hasColor
 *
 * @typedef {object} Request
 * @property {number} scale Pixels for each unit.
 * @property {number} shift The fraction of a pixel by which it is moved right.
 * @property {number} stroke
 * @property {number} blur
 * @property {ArrayLike<number>} area A shape's bounds.
 */

/** Has the 2D canvas draw words and shapes, and keeps the results in an atlas. */
export class Stamps {
  /** Whether the last frame stretched a stamp of another scale, and so would look sharper if painted again. */
  isRough = false;

  #gpu;
  #atlas;
  #canvas = createCanvas(512, 128);
  #shelf = { x: 0, y: 0, height: 0 };
  /** @type {Map<string, Stamp>} */
  #known = new Map();
  /** @type {Surface[]} */
  #apart = [];
  /** @type {Set<string>[]} What was stretched in this frame, and in the one before. */
  #stretched = [new Set(), new Set()];

  /** @param {Gpu} gpu */
  constructor(gpu) {
    this.#gpu = gpu;
    this.#atlas = gpu.createSurface(ATLAS_SIDE, ATLAS_SIDE);
  }

  /**
   * While something zooms, a stamp of a near scale is stretched. Once a scale has held for two frames it gets its own.
   * @param {number} id
   * @param {Run | Outline} resource
   * @param {Request} request
   */
  get(id, resource, request) {
    const anyScale = `${id} ${request.stroke} ${request.blur}`, key = `${anyScale} ${request.scale.toFixed(3)} ${request.shift}`;
    const exact = this.#known.get(key);
    if (exact) return exact;
    const latest = this.#known.get(anyScale);
    if (latest && Math.abs(Math.log(latest.scale / request.scale)) < 0.2 && !this.#stretched[1].has(key)) {
      this.#stretched[0].add(key);
      return latest;
    }
    const stamp = this.#draw(resource, request);
    this.#known.set(key, stamp).set(anyScale, stamp);
    return stamp;
  }

  endFrame() {
    this.isRough = this.#stretched[0].size > 0;
    this.#stretched = [new Set(), this.#stretched[0]];
  }

  /**
   * @param {Run | Outline} resource
   * @param {Request} request
   * @returns {Stamp}
   */
  #draw(resource, request) {
    const { stroke, blur, shift } = request;
    const [x, y, boundsWidth, boundsHeight] = resource.kind === 'run'
      ? this.#inkOf(resource, stroke / 2 + 3 * blur)
      : Array.from(request.area);
    const scale = Math.min(request.scale, (ATLAS_SIDE - 8) / Math.max(boundsWidth, boundsHeight));
    const left = Math.floor(x * scale) - 2, top = Math.floor(y * scale) - 2;
    const width = Math.ceil(boundsWidth * scale) + 6, height = Math.ceil(boundsHeight * scale) + 5;

    const canvas = this.#canvas;
    if (canvas.canvas.width < width) canvas.canvas.width = width;
    if (canvas.canvas.height < height) canvas.canvas.height = height;
    canvas.resetTransform();
    canvas.clearRect(0, 0, width, height);
    // Not every browser's canvas can blur, but all cast shadows: the thing is drawn out of sight and its shadow falls back in.
    const away = blur > 0 ? height : 0;
    canvas.setTransform(scale, 0, 0, scale, shift - left, -top - away);
    Object.assign(canvas,
      { fillStyle: '#fff', strokeStyle: '#fff', lineWidth: stroke || 1, lineCap: 'round', lineJoin: 'round' });
    Object.assign(canvas, { shadowColor: blur > 0 ? '#fff' : 'transparent', shadowBlur: 2 * blur * scale, shadowOffsetY: away });
    if (resource.kind === 'run') {
      useFont(canvas, resource);
      canvas[stroke > 0 ? 'strokeText' : 'fillText'](resource.text, 0, 0);
    } else if (stroke > 0) canvas.stroke(resource.path);
    else canvas.fill(resource.path);

    return {
      ...this.#store(canvas.getImageData(0, 0, width, height)),
      area: [(left - shift) / scale, top / scale, width / scale, height / scale],
      scale: request.scale,
      hasColor: resource.kind === 'run' && stroke === 0 && blur === 0 && COLOR_EMOJI.test(resource.text),
    };
  }

  /**
   * @param {Run} run
   * @param {number} margin
   */
  #inkOf(run, margin) {
    useFont(this.#canvas, run);
    const ink = this.#canvas.measureText(run.text);
    const left = ink.actualBoundingBoxLeft + margin + 1, above = ink.actualBoundingBoxAscent + margin + 1;
    return [-left, -above, left + ink.actualBoundingBoxRight + margin + 1, above + ink.actualBoundingBoxDescent + margin + 1];
  }

  /** @param {ImageData} image */
  #store(image) {
    const { gl } = this.#gpu, { width, height } = image;
    const isLarge = width * height > LARGEST_IN_ATLAS;
    const [x, y] = isLarge ? [0, 0] : this.#findRoom(width, height);
    const surface = isLarge ? this.#surfaceApart(width, height) : this.#atlas;
    this.#gpu.bind(0, surface);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, image);
    return { surface, part: [x / surface.width, y / surface.height, width / surface.width, height / surface.height] };
  }

  /**
   * Stamps stand in rows. When the atlas is full it starts again, and what is still needed is drawn anew.
   * @param {number} width
   * @param {number} height
   */
  #findRoom(width, height) {
    if (this.#shelf.x + width > ATLAS_SIDE) this.#shelf = { x: 0, y: this.#shelf.y + this.#shelf.height, height: 0 };
    if (this.#shelf.y + height > ATLAS_SIDE) {
      this.#forget(this.#atlas);
      this.#shelf = { x: 0, y: 0, height: 0 };
    }
    const { x, y } = this.#shelf;
    this.#shelf = { x: x + width, y, height: Math.max(this.#shelf.height, height) };
    return [x, y];
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #surfaceApart(width, height) {
    for (const oldest of this.#apart.splice(0, this.#apart.length + 1 - MOST_APART)) {
      this.#forget(oldest);
      this.#gpu.deleteSurface(oldest);
    }
    this.#apart.push(this.#gpu.createSurface(width, height));
    return this.#apart[this.#apart.length - 1];
  }

  /** @param {Surface} surface */
  #forget(surface) {
    this.#gpu.flush();
    for (const [key, stamp] of this.#known) if (stamp.surface === surface) this.#known.delete(key);
  }
}
