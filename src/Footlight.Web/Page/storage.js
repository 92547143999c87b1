import { Database } from './database.js';
import { LocalDatabase, LocalFolder } from './local.js';

/** @typedef {import('./database.js').Stored} Stored */
/** @typedef {'stored' | 'changed' | 'full' | 'blocked'} Outcome */

/** What stands between a name and a suffix, for a version of that file which met another in its place. */
const STRAY = '~';

/**
 * @param {Uint8Array | undefined} first
 * @param {Uint8Array} second
 */
const areSame = (first, second) => first?.length === second.length && first.every((byte, index) => byte === second[index]);

/**
 * One game's saves, progress and settings. All of it is held in memory, so the game reads at once. Writes
 * go to the database in the background, and other tabs are told of them.
 */
export class Storage {
  /** @type {Database | LocalDatabase} */
  #database;
  /** @type {Map<string, Stored>} */
  #stored = new Map();
  /** @type {Map<string, Stored>} The writes that have not ended. */
  #pending = new Map();
  /** Where version 0.1 kept everything. */
  #old;
  /** Copies of the writes that had not ended when the page was left, each under "revision-tab/name". */
  #rescued;
  #tab = crypto.getRandomValues(new Uint32Array(1))[0].toString(16);
  #channel;
  #hasAskedToPersist = false;

  /** @param {string} gameId */
  constructor(gameId) {
    const id = encodeURIComponent(gameId);
    this.#database = new Database(`footlight/${id}`);
    this.#old = new LocalFolder('localStorage', `footlight/${id}/`);
    const unfinished = `footlight-unfinished/${id}/`;
    this.#rescued = [new LocalFolder('localStorage', unfinished), new LocalFolder('sessionStorage', unfinished)];
    this.#channel = new BroadcastChannel(`footlight/${id}`);
  }

  async open() {
    try {
      this.#stored = await this.#database.read();
      await this.#takeOver();
    } catch {
      this.#database = new LocalDatabase(this.#old);
      this.#stored = await this.#database.read();
    }

    this.#channel.onmessage = event => this.#refresh(String(event.data));
    addEventListener('pagehide', () => this.secure());
    // A tab that was frozen has missed what the others said.
    document.addEventListener('visibilitychange', () => document.hidden ? this.secure() : this.#refresh());
  }

  list() { return [...new Set([...this.#stored.keys(), ...this.#pending.keys()])].sort(); }

  /** @param {string} name */
  read(name) { return this.#latest(name)?.content ?? null; }

  /** @param {string} name */
  readPrevious(name) { return this.#latest(name)?.previous ?? null; }

  /**
   * @param {string} name
   * @param {Uint8Array} content
   * @param {(outcome: Outcome) => void} done
   */
  write(name, content, done) {
    this.#askToPersist();
    this.#write(name, content).then(done);
  }

  /** @param {string} name */
  delete(name) {
    this.#stored.delete(name);
    this.#pending.delete(name);
    this.#forgetLocal(name);
    this.#database.delete(name).then(() => this.#channel.postMessage(name), () => this.#refresh(name));
  }

  /**
   * A browser may drop the writes of a page that is closing. Local storage is written at once, so it keeps
   * them for the next start. Where other games have filled that, the tab's own storage outlasts a reload.
   */
  secure() {
    if (this.#database instanceof LocalDatabase) return;
    for (const [name, { content }] of this.#pending) {
      const revision = (this.#stored.get(name)?.revision ?? 0) + 1;
      this.#forgetRescued(name);
      for (const folder of this.#rescued) {
        try {
          folder.set(`${revision}-${this.#tab}/${name}`, content);
          break;
        } catch {
          // It is full or blocked. The write to the database is on its way all the same.
        }
      }
    }
  }

  /** @param {string} name */
  #latest(name) { return this.#pending.get(name) ?? this.#stored.get(name); }

  /**
   * @param {string} name
   * @param {Uint8Array} content
   * @returns {Promise<Outcome>}
   */
  async #write(name, content) {
    const before = this.#latest(name);
    const file = { revision: (before?.revision ?? 0) + 1, content, previous: before?.content };
    this.#pending.set(name, file);
    try {
      if (!await this.#database.write(name, file.revision, content)) {
        await this.#refresh(name);
        return 'changed';
      }
      if (this.#pending.has(name)) this.#stored.set(name, file);
      if (this.#pending.get(name) === file) this.#forgetRescued(name);
      if (before?.revision === 0) this.#old.remove(name);
      this.#channel.postMessage(name);
      return 'stored';
    } catch (error) {
      // Whatever went wrong, the next write must start from what the database really has.
      await this.#refresh(name);
      if (areSame(this.#stored.get(name)?.content, content)) return 'stored';
      return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    } finally {
      if (this.#pending.get(name) === file) this.#pending.delete(name);
    }
  }

  /**
   * Reads again what another tab may have written.
   * @param {string} [only]
   */
  async #refresh(only) {
    const files = await this.#database.read(only).catch(() => null);
    if (!files) return;
    for (const [name, { revision }] of this.#stored)
      if ((only === undefined || name === only) && revision > 0) this.#stored.delete(name);
    for (const [name, file] of files) this.#stored.set(name, file);
  }

  /** Moves what local storage has into the database. Nothing is removed until its copy has been read back. */
  async #takeOver() {
    const moves = this.#old.entries().map(async ([name, content]) => {
      if (await this.#copy(name, `1-${content.length}`, content)) this.#old.remove(name);
      else if (!this.#stored.has(name)) this.#stored.set(name, { revision: 0, content });
    });
    await Promise.all(moves);

    for (const folder of this.#rescued) {
      for (const [key, content] of folder.entries())
        if (await this.#copy(key.slice(key.indexOf('/') + 1), key.split('/')[0], content)) folder.remove(key);
    }
  }

  /**
   * Returns whether the database is seen to hold the content: under its name or, if something else has
   * been written there since, as a stray that the game will find a place for.
   * @param {string} name
   * @param {string} origin The revision that it was meant to be, a hyphen, and what tells it from others.
   * @param {Uint8Array} content
   */
  async #copy(name, origin, content) {
    /** @param {Stored | undefined} file */
    const holdsIt = file => areSame(file?.content, content) || areSame(file?.previous, content);
    if (holdsIt(this.#stored.get(name))) return true;

    const isFree = (this.#stored.get(name)?.revision ?? 0) < parseInt(origin);
    const target = isFree ? name : `${name}${STRAY}${origin}`;
    const revision = isFree ? parseInt(origin) : (this.#stored.get(target)?.revision ?? 0) + 1;
    if (!holdsIt(this.#stored.get(target))) await this.#database.write(target, revision, content).catch(() => false);
    await this.#refresh(target);
    return holdsIt(this.#stored.get(target));
  }

  /** @param {string} name */
  #forgetLocal(name) {
    this.#old.remove(name);
    this.#forgetRescued(name);
  }

  /** @param {string} name */
  #forgetRescued(name) {
    for (const folder of this.#rescued)
      for (const key of folder.names()) if (key.endsWith(`-${this.#tab}/${name}`)) folder.remove(key);
  }

  /** Without this a browser may clear the saves when it is short of space. Some ask the player, so it waits for one. */
  #askToPersist() {
    if (this.#hasAskedToPersist || navigator.userActivation?.hasBeenActive === false) return;
    this.#hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => false);
  }
}
