/** One game's part of the site's local storage. Every method throws if that is blocked, and writing if it is full. */
export class Storage {
  #prefix;

  /** @param {string} gameId */
  constructor(gameId) { this.#prefix = `footlight/${encodeURIComponent(gameId)}/`; }

  list() {
    return Object.keys(localStorage).filter(key => key.startsWith(this.#prefix))
      .map(key => key.slice(this.#prefix.length)).sort();
  }

  /** @param {string} name */
  read(name) { return localStorage.getItem(this.#prefix + name); }

  /**
   * @param {string} name
   * @param {string | null} content Null removes it.
   */
  write(name, content) {
    if (content === null) localStorage.removeItem(this.#prefix + name);
    else localStorage.setItem(this.#prefix + name, content);
  }
}
