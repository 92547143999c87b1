import { Shelf } from './shelf.js';

/**
 * A file of the game. It has an address, which it may share with others, or is in a volume, as texts and most fonts are.
 * @typedef {object} Entry
 * @property {number} bytes
 * @property {string} [url]
 * @property {number} [volume]
 * @property {number} [offset] Where it starts in its volume, or at its address.
 * @property {Uint8Array} [content] A text, once it has arrived.
 * @property {[number, number]} [size] A picture's size before the build scaled it down.
 * @property {[number, number]} [loop] The seconds at which a sound's tags start and end its loop. An end of 0 is the sound's own.
 */

/** @typedef {import('./bundles.js').Bundle & {locale?: string}} Volume A bundle of texts: some of the story, or a translation. */

/**
 * The line that the first volume starts with.
 * @typedef {object} Contents
 * @property {Record<string, Entry>} files
 * @property {Volume[]} volumes The other volumes.
 * @property {string[]} title The pictures, sounds and fonts that the title needs.
 */

/** A longer sound is streamed, since decoding it whole takes some thirty times its size. */
export const STREAM_ABOVE_BYTES = 4_000_000;

/** What the paths of the engine's own files start with, which a game does not see. */
const ENGINE_MARK = '/';

/** The game's files, by their paths in its folder. */
export class Files {
  /** @type {Map<string, Entry>} */
  entries = new Map();
  /** @type {Volume[]} */
  volumes = [];
  /** @type {string[]} */
  title = [];

  #bundles;
  #shelf;
  #listed = '';
  /** @type {Map<number, {arrival: Promise<void>, stop: AbortController}>} */
  #askedFor = new Map();

  /**
   * @param {import('./network.js').Network} network
   * @param {import('./bundles.js').Bundles} bundles
   */
  constructor(network, bundles) {
    this.#bundles = bundles;
    this.#shelf = new Shelf(network);
  }

  /** The volumes that have been asked for, or are part of the story. */
  get volumesInUse() { return this.volumes.filter((volume, index) => !volume.locale || this.#askedFor.has(index)); }

  /**
   * Loads the list of files, and the texts that the title needs.
   * @param {Volume} first
   */
  async open(first) {
    const content = await this.#bundles.load(first);
    const end = content.indexOf(10);
    /** @type {Contents} */
    const { files, volumes, title } = JSON.parse(new TextDecoder().decode(content.subarray(0, end)));
    this.entries = new Map([...Object.entries(files), ...this.entries]);
    this.volumes = [first, ...volumes];
    this.title = title;
    this.#askedFor.set(0, { arrival: Promise.resolve(), stop: new AbortController() });
    this.#fill(0, content.subarray(end + 1));
  }

  /**
   * Loads some volumes, one after another.
   * @param {Volume[]} volumes
   */
  async loadVolumes(volumes) {
    for (const volume of volumes) await this.#loadVolume(this.volumes.indexOf(volume));
  }

  /** The paths, one to a line, or null if they are as last time. Only `play --watch` changes them. */
  listIfChanged() {
    const before = this.#listed;
    this.#listed = [...this.entries.keys()].filter(path => !path.startsWith(ENGINE_MARK)).join('\n');
    return this.#listed === before ? null : this.#listed;
  }

  /**
   * A text. One that nobody foresaw is downloaded on the spot.
   * @param {string} path
   */
  read(path) {
    const entry = this.entries.get(path);
    if (entry?.volume !== undefined && !entry.content) {
      this.#askedFor.get(entry.volume)?.stop.abort();
      this.#askedFor.delete(entry.volume);
      this.#fill(entry.volume, this.#bundles.loadNow(this.volumes[entry.volume]));
      this.#askedFor.set(entry.volume, { arrival: Promise.resolve(), stop: new AbortController() });
    }
    return entry?.content ?? null;
  }

  /**
   * Whether a text or a sound can be had with no wait.
   * @param {string} path
   */
  isHere(path) {
    const entry = this.entries.get(path);
    if (entry?.url) return entry.bytes > STREAM_ABOVE_BYTES || this.#shelf.has(entry.url);
    return entry?.volume === undefined || entry.content !== undefined;
  }

  /**
   * Starts to download a text.
   * @param {string} path
   */
  fetch(path) {
    const volume = this.entries.get(path)?.volume;
    // If the server refuses it, reading it says so.
    if (volume !== undefined) this.#loadVolume(volume).catch(() => Object.assign(this.entries.get(path) ?? {}, { volume: undefined }));
  }

  /**
   * Says which pictures, sounds or fonts may be needed next, nearest first.
   * @param {string[]} paths
   */
  expect(paths) {
    const entries = paths.map(path => this.entries.get(path));
    this.#shelf.expect(entries.flatMap(entry => entry?.url && entry.bytes <= STREAM_ABOVE_BYTES ? [entry.url] : []));
  }

  /**
   * Downloads a picture, sound or font. The bytes are the caller's own.
   * @param {string} path
   * @param {() => boolean} [isWanted] Whether it is worth trying again.
   */
  async load(path, isWanted = () => true) {
    const content = this.read(path);
    if (content) return content.slice();
    const { url, offset = 0, bytes } = this.find(path);
    return (await this.#shelf.get(url, isWanted)).slice(offset, offset + bytes);
  }

  /** @param {string} path */
  find(path) {
    const entry = this.entries.get(path);
    if (!entry?.url) throw new Error(`'${path}' is not one of the game's pictures, sounds, films or fonts.`);
    return { ...entry, url: entry.url };
  }

  /** @param {number} index */
  #loadVolume(index) {
    let asked = this.#askedFor.get(index);
    if (!asked) {
      const stop = new AbortController();
      const arrival = this.#bundles.load(this.volumes[index], stop.signal).then(content => this.#fill(index, content), error => {
        if (!stop.signal.aborted) throw error;
      });
      this.#askedFor.set(index, asked = { arrival, stop });
    }
    return asked.arrival;
  }

  /**
   * @param {number} volume
   * @param {Uint8Array} content
   */
  #fill(volume, content) {
    for (const entry of this.entries.values())
      if (entry.volume === volume) entry.content = content.subarray(entry.offset, (entry.offset ?? 0) + entry.bytes);
  }
}
