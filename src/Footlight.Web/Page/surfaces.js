import { BLUR, Fill } from './glsl.js';
import { createCanvas } from './resources.js';

/** @import { Gpu, Program, Surface } from './gpu.js' */

export const IDENTITY = [1, 0, 0, 1, 0, 0], WHOLE = [0, 0, 1, 1], WHITE = [1, 1, 1, 1], CLEAR = [0, 0, 0, 0];

/** A wider blur is done on a smaller copy. */
const WIDEST_BLUR = 4;

/** The GPU's copies of textures, the layers, and the scratch surfaces that blurs need. */
export class Surfaces {
  #gpu;
  #copy;
  /** @type {Program | undefined} */
  #blur;
  /** @type {Map<number, Surface & {version?: number, isPixelated?: boolean}>} */
  #byId = new Map();
  /** @type {Map<string, {surface: Surface, isUsed: boolean}>} */
  #scratch = new Map();

  /**
   * @param {Gpu} gpu
   * @param {Program} copy
   */
  constructor(gpu, copy) {
    this.#gpu = gpu;
    this.#copy = copy;
  }

  /**
   * @param {number} id
   * @param {number} width
   * @param {number} height
   */
  layer(id, width, height, levels = 1) {
    const known = this.#byId.get(id);
    if (known?.width === width && known.height === height) return known;
    this.release(id);
    const surface = this.#gpu.createSurface(width, height, levels);
    this.#byId.set(id, surface);
    return surface;
  }

  /**
   * The surface for a texture, brought up to date.
   * @param {number} id
   * @param {import('./resources.js').Texture} texture
   */
  of(id, { source, version, isPixelated = false }) {
    const { gl } = this.#gpu;
    if (source && this.#byId.get(id)?.version !== version) this.#upload(id, source, version);
    const surface = this.#byId.get(id);
    if (!surface || (surface.isPixelated ?? false) === isPixelated) return surface ?? this.#gpu.nothing;
    surface.isPixelated = isPixelated;
    this.#gpu.bind(0, surface);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, isPixelated ? gl.NEAREST : gl.LINEAR);
    return surface;
  }

  /**
   * A blurred copy, good until the next. It changes the target, the program and the blend.
   * @param {Surface} source
   * @param {number} deviation In the source's pixels.
   */
  blurred(source, deviation) {
    this.#gpu.setBlend(0);
    this.#gpu.setGradient(null);
    for (; deviation > WIDEST_BLUR; deviation /= 2)
      source = this.#pass(this.#copy, source, 'half', Math.ceil(source.width / 2), Math.ceil(source.height / 2), WHOLE);
    const { width, height } = source;
    this.#blur ??= this.#gpu.compile(BLUR);
    const across = this.#pass(this.#blur, source, 'across', width, height, [1 / width, 0, deviation, 0]);
    return this.#pass(this.#blur, across, 'down', width, height, [0, 1 / height, deviation, 0]);
  }

  /** @param {number} id */
  release(id) {
    const surface = this.#byId.get(id);
    if (surface) this.#gpu.deleteSurface(surface);
    this.#byId.delete(id);
  }

  /** Frees the scratch surfaces that this frame did not use. */
  endFrame() {
    for (const [key, entry] of this.#scratch) {
      if (!entry.isUsed && this.#scratch.delete(key)) this.#gpu.deleteSurface(entry.surface);
      entry.isUsed = false;
    }
  }

  /**
   * @param {Program} program
   * @param {Surface} source
   * @param {string} purpose
   * @param {number} width
   * @param {number} height
   * @param {number[]} detail
   */
  #pass(program, source, purpose, width, height, detail) {
    if (purpose === 'half' && width === source.width && height === source.height) return source;
    const key = `${purpose} ${width} ${height}`;
    const surface = this.#scratch.get(key)?.surface ?? this.#gpu.createSurface(width, height);
    this.#scratch.set(key, { surface, isUsed: true });
    this.#gpu.setTarget(surface, CLEAR);
    this.#gpu.use(program);
    this.#gpu.bind(0, source);
    this.#gpu.add({ transform: IDENTITY, area: [0, 0, width, height], detail, color: WHITE, fill: Fill.picture });
    return surface;
  }

  /**
   * @param {number} id
   * @param {NonNullable<import('./resources.js').Texture['source']>} source
   * @param {number} version
   */
  #upload(id, source, version) {
    const { gl } = this.#gpu;
    const [width, height] = source instanceof HTMLVideoElement
      ? [source.videoWidth, source.videoHeight]
      : [source.width, source.height];
    if (width === 0) return;
    const shrink = Math.min(1, this.#gpu.largestSide / Math.max(width, height));
    const size = [width, height].map(side => Math.max(1, Math.floor(side * shrink + 1e-6)));
    const levels = source instanceof ImageBitmap ? 1 + Math.floor(Math.log2(Math.max(...size))) : 1;
    this.#gpu.bind(0, Object.assign(this.layer(id, size[0], size[1], levels), { version }));
    const pixels = 'bytes' in source ? new ImageData(new Uint8ClampedArray(source.bytes.buffer), width, height) : source;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, !('bytes' in source));
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, shrink < 1 ? scaled(pixels, size[0], size[1]) : pixels);
    if (levels > 1) gl.generateMipmap(gl.TEXTURE_2D);
  }
}

/**
 * A smaller copy, for a GPU that cannot take the picture as it is.
 * @param {ImageBitmap | HTMLVideoElement | ImageData} source
 * @param {number} width
 * @param {number} height
 */
function scaled(source, width, height) {
  const whole = source instanceof ImageData ? createCanvas(source.width, source.height) : null;
  if (source instanceof ImageData) whole?.putImageData(source, 0, 0);
  const copy = createCanvas(width, height);
  copy.imageSmoothingQuality = 'high';
  copy.drawImage(whole?.canvas ?? /** @type {CanvasImageSource} */ (source), 0, 0, width, height);
  return copy.canvas;
}
