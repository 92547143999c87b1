import { memoryShare } from './device.js';

const KEPT_BYTES = 32_000_000 * memoryShare;
const MOST_FETCHED_AHEAD = 2;

/**
 * @typedef {object} Download
 * @property {Promise<Uint8Array<ArrayBuffer>>} content
 * @property {(() => boolean)[]} wishes Each says whether someone still wants it.
 * @property {number} [bytes] Its size, once it has arrived.
 */

/** Keeps the latest downloads in memory, and fetches ahead those that are expected. */
export class Shelf {
  #network;
  /** @type {Map<string, Download>} The one that was last used is last. */
  #downloads = new Map();
  /** @type {string[]} */
  #expected = [];
  /** @type {string[]} Those of the expected that have not been started. */
  #queue = [];

  /** @param {import('./network.js').Network} network */
  constructor(network) { this.#network = network; }

  /** @param {string} url */
  has(url) { return this.#downloads.get(url)?.bytes !== undefined; }

  /**
   * @param {string} url
   * @param {() => boolean} isWanted
   */
  get(url, isWanted) {
    const download = this.#downloads.get(url) ?? this.#start(url);
    if (download.bytes === undefined) download.wishes.push(isWanted);
    this.#downloads.delete(url);
    this.#downloads.set(url, download);
    return download.content;
  }

  /** @param {string[]} urls Nearest first. */
  expect(urls) {
    this.#expected = urls;
    this.#queue = [...urls];
    this.#fetchAhead();
  }

  /** @param {string} url */
  #start(url) {
    /** @type {Download['wishes']} */
    const wishes = [];
    const content = this.#network.download(url, { isWanted: () => wishes.some(isWanted => isWanted()) });
    /** @type {Download} */
    const download = { content, wishes };
    content.then(bytes => {
      download.bytes = bytes.length;
      wishes.length = 0;
      this.#makeRoom();
    }, () => this.#downloads.delete(url)).then(() => this.#fetchAhead());
    return download;
  }

  #fetchAhead() {
    const countRunning = () => [...this.#downloads.values()].filter(each => each.bytes === undefined).length;
    while (this.#queue.length > 0 && countRunning() < MOST_FETCHED_AHEAD) {
      const [url] = this.#queue.splice(0, 1);
      if (!this.#downloads.has(url)) this.get(url, () => this.#expected.includes(url));
    }
  }

  #makeRoom() {
    let held = 0;
    for (const [url, { bytes = 0 }] of [...this.#downloads].reverse()) {
      if (held > KEPT_BYTES && bytes > 0 && !this.#expected.includes(url)) this.#downloads.delete(url);
      held += bytes;
    }
  }
}
