const STORE = 'files';

/** A browser that has neither opened the database nor refused by then is taken to have none. */
const PATIENCE = 10_000;

/**
 * What is stored under one name.
 * @typedef {object} Stored
 * @property {number} revision Goes up by one with each write.
 * @property {Uint8Array} content
 * @property {Uint8Array} [previous]
 */

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = request => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

/** @param {IDBTransaction} transaction */
const endOf = transaction => new Promise((resolve, reject) => {
  transaction.oncomplete = resolve;
  transaction.onabort = () => reject(transaction.error);
});

/**
 * @param {string} name
 * @param {number} below
 */
const revisionsOf = (name, below = Infinity) => IDBKeyRange.bound([name], [name, below], false, true);

/**
 * One game's IndexedDB. A file's key is its name and its revision, and the last two are kept. Adding a
 * key that exists fails, so a write cannot replace one that it has not seen, and needs no answer from
 * the page on its way: a page that is closing can still make it.
 */
export class Database {
  #name;
  /** @type {IDBDatabase | null} */
  #connection = null;

  /** @param {string} name */
  constructor(name) { this.#name = name; }

  /**
   * Everything, or only what has one name.
   * @param {string} [name]
   * @returns {Promise<Map<string, Stored>>}
   */
  async read(name) {
    const store = (this.#connection ?? await this.#connect()).transaction(STORE).objectStore(STORE);
    const range = name === undefined ? null : revisionsOf(name);
    const [keys, contents] = await Promise.all([resultOf(store.getAllKeys(range)), resultOf(store.getAll(range))]);
    const files = new Map();
    for (const [index, key] of keys.entries()) {
      const [own, revision] = /** @type {[string, number]} */ (key);
      files.set(own, { revision, content: contents[index], previous: files.get(own)?.content });
    }
    return files;
  }

  /**
   * Returns false where that revision, or a later one, has been written by another page.
   * @param {string} name
   * @param {number} revision
   * @param {Uint8Array} content
   */
  async write(name, revision, content) {
    const transaction = this.#change(this.#connection ?? await this.#connect());
    const store = transaction.objectStore(STORE);
    store.add(content, [name, revision]);
    store.delete(revisionsOf(name, revision - 1));
    const later = store.count(IDBKeyRange.bound([name, revision], [name, Infinity], true));
    transaction.commit?.();
    try {
      await endOf(transaction);
      return later.result === 0;
    } catch (error) {
      if (error instanceof DOMException && error.name === 'ConstraintError') return false;
      throw error;
    }
  }

  /** @param {string} name */
  async delete(name) {
    const transaction = this.#change(this.#connection ?? await this.#connect());
    transaction.objectStore(STORE).delete(revisionsOf(name));
    transaction.commit?.();
    await endOf(transaction);
  }

  /** @param {IDBDatabase} connection */
  #change(connection) { return connection.transaction(STORE, 'readwrite', { durability: 'strict' }); }

  async #connect() {
    const request = indexedDB.open(this.#name, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    /** @type {Promise<never>} */
    const timeout = new Promise((_, reject) => setTimeout(() => reject(new Error('The database did not open.')), PATIENCE));
    const connection = await Promise.race([resultOf(request), timeout]);

    // A browser may close it, as when site data is cleared. The next use then opens it again.
    connection.onclose = connection.onversionchange = () => {
      connection.close();
      this.#connection = null;
    };
    return this.#connection = connection;
  }
}
