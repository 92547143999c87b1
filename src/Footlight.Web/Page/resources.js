import { decodePicture } from './dice.js';
import { Flipbook } from './flipbook.js';
import { messageOf } from './page.js';
import { Player } from './player.js';

/**
 * Everything that a draw list can name, in a form that outlives the WebGL context.
 * @typedef {{kind: 'texture', source: ImageBitmap | HTMLVideoElement | Pixels | null, version: number, isPixelated?: boolean,
 *   alphas?: ImageData, flipbook?: Flipbook | null, player?: Player, stop?: () => void}} Texture A layer has no source.
 * @typedef {{width: number, height: number, bytes: Uint8Array<ArrayBuffer>}} Pixels
 * @typedef {{kind: 'run', text: string, font: string, isRightToLeft: boolean, language: string}} Run
 * @typedef {{kind: 'outline', path: Path2D}} Outline
 * @typedef {{kind: 'shader', source: string, names: string[], sizes: number[]}} Shader
 * @typedef {Texture | Run | Outline | Shader} Resource
 * @typedef {(width: number, height: number, failure: string | null) => void} Report
 */

/** Holds the resources by number, and loads pictures and films. */
export class Resources {
  /** @type {Map<number, Resource>} */
  all = new Map();

  /** How many pictures are on their way. */
  pending = 0;

  #files;
  #network;
  #wake;

  /**
   * @param {import('./files.js').Files} files
   * @param {import('./network.js').Network} network
   * @param {() => void} wake
   */
  constructor(files, network, wake) {
    this.#files = files;
    this.#network = network;
    this.#wake = wake;
  }

  /**
   * @param {number} id
   * @param {string | null} path
   * @param {Uint8Array<ArrayBuffer> | null} file
   * @param {number} maxSide
   * @param {Report} done
   */
  loadPicture(id, path, file, maxSide, done) {
    const abort = new AbortController();
    /** @type {Texture} */
    const texture = { kind: 'texture', source: null, version: 1, stop: () => abort.abort() };
    this.all.set(id, texture);
    this.pending++;
    const show = (/** @type {ImageBitmap | null} */ source) => {
      if (texture.source instanceof ImageBitmap) texture.source.close();
      Object.assign(texture, { source, alphas: undefined, version: texture.version + 1 });
    };
    this.#decode(path, file, maxSide, abort.signal).then(async ({ bitmap, size, bytes }) => {
      texture.flipbook = await Flipbook.open(bytes, show, this.#wake);
      show(bitmap);
      texture.stop = () => {
        texture.flipbook?.close();
        show(null);
      };
      if (abort.signal.aborted) return texture.stop();
      done(size[0], size[1], null);
    }, error => done(0, 0, messageOf(error))).finally(() => {
      this.pending--;
      this.#wake();
    });
  }

  /**
   * Returns a number that grows with each new frame, or -1 for a still picture.
   * @param {number} id
   * @param {number} seconds
   */
  showFrameAt(id, seconds) {
    const texture = this.#texture(id);
    texture?.flipbook?.seek(seconds);
    return texture?.flipbook ? texture.version : -1;
  }

  /**
   * @param {number} id
   * @param {number} u
   * @param {number} v
   */
  alphaAt(id, u, v) {
    const texture = this.#texture(id);
    if (!(texture?.source instanceof ImageBitmap) || !(u >= 0 && u < 1 && v >= 0 && v < 1)) return 0;
    const { width, height } = texture.source;
    if (!texture.alphas) {
      const reader = createCanvas(width, height);
      reader.drawImage(texture.source, 0, 0);
      texture.alphas = reader.getImageData(0, 0, width, height);
    }
    return texture.alphas.data[4 * (Math.floor(v * height) * width + Math.floor(u * width)) + 3] / 255;
  }

  /**
   * @param {number} id
   * @param {number} width
   * @param {number} height
   * @param {{slice(): Uint8Array<ArrayBuffer>}} view
   */
  setPixels(id, width, height, view) {
    const before = this.#texture(id);
    this.all.set(id,
      { ...before, kind: 'texture', source: { width, height, bytes: view.slice() }, version: (before?.version ?? 0) + 1 });
  }

  /**
   * @param {number} id
   * @param {boolean} isPixelated
   */
  setPixelated(id, isPixelated) { Object.assign(this.#texture(id) ?? {}, { isPixelated }); }

  /** @param {number} id */
  addLayer(id) { this.all.set(id, { kind: 'texture', source: null, version: 0 }); }

  /**
   * @param {number} id
   * @param {Uint8Array} verbs The values of the C# enum OutlineVerb.
   * @param {Float64Array} points
   */
  addOutline(id, verbs, points) {
    const path = new Path2D();
    let at = 0;
    const next = () => points[at++];
    for (const verb of verbs) {
      if (verb === 0) path.moveTo(next(), next());
      else if (verb === 1) path.lineTo(next(), next());
      else if (verb === 2) path.bezierCurveTo(next(), next(), next(), next(), next(), next());
      else path.closePath();
    }
    this.all.set(id, { kind: 'outline', path });
  }

  /**
   * @param {number} id
   * @param {string} source
   * @param {string[]} names
   * @param {Int32Array} sizes
   */
  addShader(id, source, names, sizes) { this.all.set(id, { kind: 'shader', source, names, sizes: [...sizes] }); }

  /**
   * @param {number} id
   * @param {string} path
   * @param {boolean} loop
   * @param {Report} shown Called for each frame.
   * @param {() => void} ended
   */
  playVideo(id, path, loop, shown, ended) {
    const video = Object.assign(document.createElement('video'), { loop, muted: true, playsInline: true, onended: ended });
    /** @type {Texture} */
    const texture = { kind: 'texture', source: video, version: 0, stop: () => texture.player?.stop() };
    const fail = (/** @type {string} */ failure) => shown(0, 0, failure);
    const onFrame = () => {
      texture.version++;
      shown(video.videoWidth, video.videoHeight, null);
      this.#wake();
      video.requestVideoFrameCallback(onFrame);
    };
    video.requestVideoFrameCallback(onFrame);
    // A browser that can decode only the sound plays that, and reports nothing.
    video.onloadedmetadata = () => video.videoWidth === 0 && fail('This browser cannot play its pictures.');
    this.all.set(id, texture);
    try {
      texture.player = new Player(video, this.#files.find(path).url, this.#network, fail);
    } catch (error) {
      queueMicrotask(() => fail(messageOf(error)));
    }
  }

  /**
   * @param {number} id
   * @param {number} volume
   */
  setVideoVolume(id, volume) {
    const video = this.#texture(id)?.source;
    if (!(video instanceof HTMLVideoElement)) return;
    video.volume = Math.min(Math.max(volume || 0, 0), 1);
    // Browsers stop a film that gains its sound before the user has touched the page. An iPhone obeys only muting.
    const applyMuting = () => { video.muted = !(volume > 0); };
    if (navigator.userActivation?.hasBeenActive !== false) applyMuting();
    else addEventListener('pointerup', applyMuting, { once: true });
  }

  /** @param {boolean} isPaused */
  setPaused(isPaused) {
    for (const resource of this.all.values())
      if (resource.kind === 'texture') resource.player?.setPaused(isPaused);
  }

  /** @param {number} id */
  release(id) {
    this.#texture(id)?.stop?.();
    this.all.delete(id);
  }

  /** @param {number} id */
  #texture(id) {
    const resource = this.all.get(id);
    return resource?.kind === 'texture' ? resource : undefined;
  }

  /**
   * @param {string | null} path
   * @param {Uint8Array<ArrayBuffer> | null} file
   * @param {number} maxSide
   * @param {AbortSignal} signal
   */
  async #decode(path, file, maxSide, signal) {
    const entry = path === null ? null : this.#files.find(path);
    const read = (/** @type {string} */ name) => this.#files.load(name, () => !signal.aborted);
    const bytes = file ?? await read(path ?? '');
    signal.throwIfAborted();
    const bitmap = await decodePicture(bytes, read);
    const { width, height } = bitmap;
    if (Math.max(width, height) <= maxSide) return { bitmap, bytes, size: entry?.size ?? [width, height] };
    bitmap.close();
    throw new Error(`It is ${width} by ${height} pixels, and no side may be over ${maxSide}.`);
  }
}

/**
 * A 2D canvas in main memory, for pixels that will be read back.
 * @param {number} width
 * @param {number} height
 */
export function createCanvas(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', { willReadFrequently: true }));
}
