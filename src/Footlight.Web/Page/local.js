const encoder = new TextEncoder(), decoder = new TextDecoder();

/** The texts that local or session storage has under one prefix. Reading finds none where it is blocked. */
export class LocalFolder {
  #area;
  #prefix;

  /**
   * @param {'localStorage' | 'sessionStorage'} area
   * @param {string} prefix
   */
  constructor(area, prefix) {
    this.#area = area;
    this.#prefix = prefix;
  }

  get #storage() { return window[this.#area]; }

  names() {
    try {
      return Object.keys(this.#storage).filter(key => key.startsWith(this.#prefix)).map(key => key.slice(this.#prefix.length));
    } catch {
      return [];
    }
  }

  /** @returns {[name: string, content: Uint8Array][]} */
  entries() { return this.names().map(name => [name, encoder.encode(this.#storage.getItem(this.#prefix + name) ?? '')]); }

  /**
   * Throws if the storage is full or blocked.
   * @param {string} name
   * @param {Uint8Array} content
   */
  set(name, content) { this.#storage.setItem(this.#prefix + name, decoder.decode(content)); }

  /** @param {string} name */
  remove(name) {
    try {
      this.#storage.removeItem(this.#prefix + name);
    } catch {
      // What is blocked holds nothing.
    }
  }
}

/** Stands in for the database in a browser that has none. It keeps no earlier copies. */
export class LocalDatabase {
  #folder;

  /** @param {LocalFolder} folder */
  constructor(folder) { this.#folder = folder; }

  /**
   * @param {string} [only]
   * @returns {Promise<Map<string, import('./database.js').Stored>>}
   */
  async read(only) {
    const entries = this.#folder.entries().filter(([name]) => only === undefined || name === only);
    return new Map(entries.map(([name, content]) => [name, { revision: 1, content }]));
  }

  /**
   * @param {string} name
   * @param {number} _revision
   * @param {Uint8Array} content
   */
  async write(name, _revision, content) {
    this.#folder.set(name, content);
    return true;
  }

  /** @param {string} name */
  async delete(name) { this.#folder.remove(name); }
}
