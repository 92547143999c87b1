import { Unpacker } from './lzma.js';
import { downloadNow } from './network.js';

/**
 * Some files end to end, which come as one download.
 * @typedef {object} Bundle
 * @property {string} url
 * @property {number} bytes The size of the download.
 * @property {boolean} isPacked Whether it is compressed.
 */

/** Downloads bundles, and has workers unpack them as they arrive. */
export class Bundles {
  /** Told of each piece that arrives. */
  onBytes = (/** @type {number} */ bytes) => { void bytes; };

  #network;
  #worker;

  /**
   * @param {import('./network.js').Network} network
   * @param {string} worker The address of unpack.js.
   */
  constructor(network, worker) {
    this.#network = network;
    this.#worker = worker;
  }

  /**
   * @param {Bundle} bundle
   * @param {AbortSignal} [signal]
   * @returns {Promise<Uint8Array<ArrayBuffer>>}
   */
  async load({ url, bytes, isPacked }, signal) {
    if (!isPacked) return this.#network.download(url, { signal, onPiece: piece => this.onBytes(piece.length) });

    const worker = new Worker(this.#worker);
    /** @type {Promise<Uint8Array<ArrayBuffer> | null>} */
    const unpacked = new Promise(resolve => {
      worker.onmessage = event => resolve(event.data);
      worker.onerror = () => resolve(null);
    });
    worker.postMessage(bytes);
    const onPiece = (/** @type {Uint8Array} */ piece) => {
      worker.postMessage(piece.slice());
      this.onBytes(piece.length);
    };
    try {
      const packed = await this.#network.download(url, { signal, onPiece });
      if (packed.length !== bytes) throw new Error(`The server gave something else for ${url}.`);
      // The worker's own script may have failed to arrive.
      return await unpacked ?? unpack(packed);
    } finally {
      worker.terminate();
    }
  }

  /** @param {Bundle} bundle */
  loadNow({ url, isPacked }) { return isPacked ? unpack(downloadNow(url)) : downloadNow(url); }
}

/** @param {Uint8Array} packed */
function unpack(packed) { return /** @type {Uint8Array<ArrayBuffer>} */ (new Unpacker(packed.length).add(packed)); }
