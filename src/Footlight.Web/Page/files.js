import { messageOf } from './page.js';

const RETRY_DELAYS = [300, 1000, 3000];

/**
 * A file of the game: at an address of its own, or at an offset in the pack.
 * @typedef {object} Entry
 * @property {number} bytes
 * @property {string} [url]
 * @property {number} [offset]
 * @property {Uint8Array} [content] A text or data file, once the pack has arrived.
 * @property {[number, number]} [size] A picture's size before the build scaled it down.
 * @property {[number, number]} [loop] The seconds at which a sound's tags start and end its loop. An end of 0 is the sound's own.
 */

/**
 * Downloads a file, trying again if the network or the server fails.
 * @param {string} url
 * @param {AbortSignal} [signal]
 * @param {(bytes: number) => void} [onBytes] Told of each piece that arrives.
 */
export async function download(url, signal, onBytes) {
  for (let attempt = 0; ; attempt++) {
    try {
      const response = await fetch(url, { signal });
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      if (!onBytes) return await response.arrayBuffer();
      const counter = new TransformStream({ transform(piece, next) { onBytes(piece.length); next.enqueue(piece); } });
      return await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    } catch (error) {
      if (signal?.aborted) throw error;
      if (attempt === RETRY_DELAYS.length) throw new Error(`It could not be downloaded: ${messageOf(error)}.`, { cause: error });
      await new Promise(resolve => setTimeout(resolve, RETRY_DELAYS[attempt]));
    }
  }
}

/** The game's files, by their paths in its folder. */
export class Files {
  entries;
  #packUrl;

  /** @param {import('./start.js').Site} site */
  constructor(site) {
    this.entries = new Map(Object.entries(site.files));
    this.#packUrl = site.pack;
  }

  async loadPack() {
    const pack = await download(this.#packUrl);
    for (const entry of this.entries.values())
      if (entry.offset !== undefined) entry.content = new Uint8Array(pack, entry.offset, entry.bytes);
  }

  list() { return [...this.entries.keys()]; }

  /** @param {string} path */
  read(path) { return this.entries.get(path)?.content ?? null; }

  /** @param {string} path */
  find(path) {
    const entry = this.entries.get(path);
    if (!entry?.url) throw new Error(`'${path}' is not one of the game's pictures, sounds, films or fonts.`);
    return { ...entry, url: entry.url };
  }
}
