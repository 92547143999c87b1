import { savesData } from './device.js';

/** A game up to this size is kept whole without being asked. */
const SMALL_GAME_BYTES = 10_000_000;
const MOST_AT_ONCE = 3;

/** A file is given up after this long, and as long again as it would take on the slowest of networks. */
const PATIENCE = 30_000;
const SLOWEST_BYTES_A_MILLISECOND = 10;

/** The entry of the cache that says what the player chose: 'all' or 'least'. */
const CHOICE = 'choice';

/** Puts the game into a cache, from which offline-worker.js serves it. */
export class Offline {
  /** Whether this browser can keep the game. */
  isPossible = false;
  /** Whether all of the game is to be kept, and not just what it needs to reach its title. */
  keepsAll = false;
  /** How much of all the game is kept, from 0 to 1. */
  share = 0;
  onChange = () => {};

  #site;
  #files;
  /** @type {Cache | undefined} */
  #cache;
  #work = Promise.resolve();

  /**
   * @param {import('./start.js').Site} site
   * @param {import('./files.js').Files} files
   */
  constructor(site, files) {
    this.#site = site;
    this.#files = files;
  }

  /** The size of all of the game. */
  get bytes() { return [...this.#sizes().values()].reduce((sum, bytes) => sum + bytes, 0); }

  async start() {
    try {
      const { scope } = await navigator.serviceWorker.register('offline-worker.js');
      this.#cache = await caches.open(`footlight ${scope}`);
      const choice = await (await this.#cache.match(CHOICE))?.text();
      this.keepsAll = choice ? choice === 'all' : this.bytes <= SMALL_GAME_BYTES && !savesData();
    } catch {
      // A private window, a frame of another site or a page without https may have no service workers.
      return;
    }
    this.isPossible = true;
    addEventListener('online', () => this.#update());
    this.#update();
  }

  /** @param {boolean} isOn */
  setKeepsAll(isOn) {
    this.keepsAll = isOn;
    if (isOn) navigator.storage?.persist?.();
    this.#cache?.put(CHOICE, new Response(isOn ? 'all' : 'least')).catch(() => {});
    this.#update();
  }

  #update() {
    this.onChange();
    this.#work = this.#work.then(() => this.#cache && this.#fill(this.#cache)).catch(error => {
      // Space is for saves first, so the copy gives it back.
      if (error?.name !== 'QuotaExceededError') setTimeout(() => navigator.onLine && this.#update(), PATIENCE);
      else if (this.keepsAll) this.setKeepsAll(false);
    });
  }

  /** @param {Cache} cache */
  async #fill(cache) {
    const { keepsAll, bytes } = this;
    const page = await fetch(document.baseURI, { cache: 'no-cache' });
    if (!page.ok || !(await page.clone().text()).includes(`"version":"${this.#site.version}"`)) return;

    const sizes = this.#sizes();
    const wanted = new Set((keepsAll ? [...sizes.keys()] : this.#least()).map(absolute));
    const kept = new Set((await cache.keys()).map(request => request.url));
    const missing = [...wanted].filter(url => !kept.has(url));
    const measure = () => {
      this.share = [...sizes].reduce((sum, [url, size]) => sum + (kept.has(url) ? size : 0), 0) / bytes;
      this.onChange();
    };
    const fetchMissing = async () => {
      for (let url; this.keepsAll === keepsAll && (url = missing.shift());) {
        const signal = AbortSignal.timeout(PATIENCE + Math.ceil((sizes.get(url) ?? 0) / SLOWEST_BYTES_A_MILLISECOND));
        await cache.add(new Request(url, { cache: 'force-cache', priority: 'low', signal }));
        kept.add(url);
        measure();
      }
    };
    await Promise.all(Array.from({ length: MOST_AT_ONCE }, fetchMissing));
    if (this.keepsAll !== keepsAll) return;

    // The page goes in last, and only then do an older version's files go, so the cache always holds a game that starts.
    await cache.put('./', new Response(await page.text(), { headers: { 'Content-Type': 'text/html; charset=utf-8' } }));
    for (const url of kept)
      if (!wanted.has(url) && url !== absolute('./') && url !== absolute(CHOICE) && await cache.delete(url)) kept.delete(url);
    measure();
  }

  #least() {
    const { volumesInUse, title, entries } = this.#files;
    const fonts = [...entries.values()].filter(entry => /\.[ot]tf$/.test(entry.url ?? ''));
    const others = [...volumesInUse, ...title.map(path => entries.get(path)), ...fonts];
    return [...Object.keys(this.#site.engine), ...others.flatMap(file => file?.url ?? [])];
  }

  /** The size of each of the site's files, by its whole address. */
  #sizes() {
    const sizes = new Map(Object.entries(this.#site.engine).map(([url, bytes]) => [absolute(url), bytes]));
    for (const { url, bytes } of this.#files.volumes) sizes.set(absolute(url), bytes);
    for (const { url, bytes, offset = 0 } of this.#files.entries.values())
      if (url) sizes.set(absolute(url), Math.max(offset + bytes, sizes.get(absolute(url)) ?? 0));
    return sizes;
  }
}

/** @param {string} url */
function absolute(url) { return new URL(url, document.baseURI).href; }
