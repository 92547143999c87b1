// The entry point of a page under 'play --watch', which no build contains. It asks Watching/LiveSite.cs what has changed.
import { start } from './start.js';

const SAVED = 'footlight-watch', RETRY_DELAY = 1000;

/**
 * @typedef {object} Changes
 * @property {string} edition Names the build. Another means that the player itself has changed.
 * @property {number} version
 * @property {string[]} errors
 * @property {Record<string, import('./files.js').Entry & {text?: string} | null>} files
 */

class Watch {
  #files;
  /** @type {'revise' | 'restart' | null} */
  #news = null;
  /** @type {string[]} */
  #errors = [];
  /** @type {string[]} */
  #changed = [];

  /**
   * @param {import('./files.js').Files} files
   * @param {import('./loop.js').Loop} loop
   */
  constructor(files, loop) {
    this.#files = files;
    this.#follow(() => loop.wake());
  }

  /** What the application has to do, followed by the errors that it has to show. */
  takeNews() {
    const news = this.#news;
    this.#news = null;
    return news && [news, ...this.#errors];
  }

  takeChanged() { return this.#changed.splice(0); }

  /** @param {string | null} saved */
  restart(saved) {
    if (saved) sessionStorage.setItem(SAVED, saved);
    location.reload();
  }

  takeSaved() {
    const saved = sessionStorage.getItem(SAVED);
    sessionStorage.removeItem(SAVED);
    return saved;
  }

  /** @param {() => void} wake */
  async #follow(wake) {
    for (let edition = '', after = -1; this.#news !== 'restart'; wake()) {
      /** @type {Changes | null} */
      const changes = await fetch(`changes?edition=${edition}&after=${after}`)
        .then(response => response.json()).catch(() => null);
      if (!changes) await new Promise(resolve => setTimeout(resolve, RETRY_DELAY));
      else if (edition && edition !== changes.edition) this.#news = 'restart';
      else {
        this.#apply(changes);
        ({ edition, version: after } = changes);
      }
    }
  }

  /** @param {Changes} changes */
  #apply({ files, errors }) {
    this.#errors = errors;
    this.#news = 'revise';
    for (const [path, entry] of Object.entries(files)) {
      this.#changed.push(path);
      if (!entry) this.#files.entries.delete(path);
      else if (entry.text === undefined) this.#files.entries.set(path, entry);
      else this.#files.entries.set(path, { ...entry, content: new TextEncoder().encode(entry.text) });
    }
  }
}

/** Carries messages between StudioLink.cs and the Studio's page, whose origin follows the '#' of this page's address. */
class Studio {
  #origin = parent === window ? '' : location.hash.slice(1);
  /** @type {string[]} */
  #orders = [];

  /**
   * @param {import('./loop.js').Loop} loop
   * @param {import('./audio.js').Audio} audio
   */
  constructor(loop, audio) {
    if (!this.isThere()) return;

    // The Studio's other views hide the frame, which a browser does not count as hiding the page.
    new IntersectionObserver(changes => audio.setPaused(!changes.at(-1)?.isIntersecting)).observe(document.body);
    addEventListener('message', ({ source, origin, data }) => {
      if (source !== parent || origin !== this.#origin) return;
      this.#orders.push(JSON.stringify(data));
      loop.wake();
    });
  }

  isThere() { return this.#origin !== ''; }

  takeOrder() { return this.#orders.shift() ?? null; }

  /** @param {string} news */
  tell(news) { parent.postMessage(JSON.parse(news), this.#origin); }
}

await start(({ files, loop, audio }) => ({ watch: new Watch(files, loop), studio: new Studio(loop, audio) }));
