import { Frame } from './frame.js';
import { Renderer } from './renderer.js';
import { createCanvas } from './resources.js';

const JPEG_QUALITY = 0.8, FENCE_INTERVAL = 16;

/** @typedef {{slice(): Int32Array}} View A view of .NET's memory, valid only during the call. */

/** Paints draw lists on the canvas with WebGL2, and outlives the loss of its context. */
export class Painter {
  /** Whether any frame has had a picture or text in it. */
  hasShownContent = false;

  #gl;
  #resources;
  /** @type {Renderer | null} */
  #made = null;
  /** @type {Frame | null} */
  #last = null;
  #largestSide = 0;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import('./resources.js').Resources} resources
   * @param {() => void} onRestored
   */
  constructor(canvas, resources, onRestored) {
    const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
    if (!gl) throw new Error('This browser has no WebGL 2, or it is turned off.');
    this.#gl = gl;
    this.#resources = resources;
    canvas.addEventListener('webglcontextlost', event => {
      event.preventDefault();
      this.#made = this.#last = null;
    });
    canvas.addEventListener('webglcontextrestored', onRestored);
  }

  /** The most pixels that a texture may have each way. */
  get largestSide() { return this.#largestSide ||= this.#gl.getParameter(this.#gl.MAX_TEXTURE_SIZE) ?? 2048; }

  get #renderer() { return this.#gl.isContextLost() ? null : this.#made ??= new Renderer(this.#gl, this.#resources.all); }

  /** Has the GPU compile what every frame needs. */
  warmUp() { this.#renderer?.warmUp(); }

  /** @param {View} view */
  paint(view) {
    const frame = this.#last = new Frame(view.slice()), { canvas } = this.#gl;
    if (canvas.width !== frame.width || canvas.height !== frame.height)
      Object.assign(canvas, { width: frame.width, height: frame.height });
    this.hasShownContent ||= frame.ids.some(id => {
      const resource = this.#resources.all.get(id);
      return resource?.kind === 'run' || resource?.kind === 'texture' && resource.source !== null;
    });
    this.#renderer?.render(frame, null);
  }

  /** Paints the last frame again if its text was stretched. */
  refine() {
    if (this.#last && this.#made?.stamps.isRough) this.#renderer?.render(this.#last, null);
  }

  /** @param {View} view */
  toJpeg(view) {
    const frame = new Frame(view.slice()), { width, height } = frame, gl = this.#gl, renderer = this.#renderer;
    const canvas = createCanvas(width, height), image = canvas.createImageData(width, height);
    if (renderer) {
      const surface = renderer.gpu.createSurface(width, height);
      renderer.render(frame, surface);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, image.data);
      renderer.gpu.deleteSurface(surface);
    }
    canvas.putImageData(image, 0, 0);
    return Uint8Array.from(atob(canvas.canvas.toDataURL('image/jpeg', JPEG_QUALITY).split(',')[1]), letter => letter.charCodeAt(0));
  }

  /**
   * Like toJpeg, but the pixels are fetched once the GPU has got to them, so the page never waits for it.
   * @param {View} view
   * @param {(base64: string | null) => void} done
   */
  beginJpeg(view, done) {
    this.#readLater(new Frame(view.slice())).then(done, () => done(null));
  }

  /** @param {Frame} frame */
  async #readLater(frame) {
    const { width, height } = frame, gl = this.#gl, renderer = this.#renderer;
    if (!renderer) return null;
    const surface = renderer.gpu.createSurface(width, height), buffer = gl.createBuffer();
    renderer.render(frame, surface);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, 4 * width * height, gl.STREAM_READ);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    renderer.gpu.deleteSurface(surface);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
      await new Promise(resolve => setTimeout(resolve, FENCE_INTERVAL));
    if (gl.isContextLost()) return null;

    const canvas = createCanvas(width, height), image = canvas.createImageData(width, height);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, image.data);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.deleteBuffer(buffer);
    gl.deleteSync(fence);
    canvas.putImageData(image, 0, 0);
    return canvas.canvas.toDataURL('image/jpeg', JPEG_QUALITY).split(',')[1];
  }

  /**
   * Returns why a shader does not compile, or null.
   * @param {number} id
   */
  compile(id) {
    const shader = this.#resources.all.get(id);
    const program = shader?.kind === 'shader' ? this.#renderer?.programOf(id, shader) : null;
    return typeof program === 'string' ? program : null;
  }

  /** @param {number} id */
  release(id) {
    this.#made?.release(id);
    this.#resources.release(id);
  }
}
