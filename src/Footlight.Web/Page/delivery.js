/** The copy for offline play starts this long after the title shows, so as not to slow it. */
const OFFLINE_DELAY = 2000;

/** The values of the C# enum Delivery. */
const HOLDS_INPUT = 1, IS_FAILING = 2, IS_OUTDATED = 4, CAN_KEEP = 8, KEEPS_ALL = 16;

/** Decides in what order the game arrives, and tells the application how that is going. */
export class Delivery {
  #site;
  #page;
  #network;
  #files;
  #offline;
  #loop;
  /** @type {((flags: number, keptShare: number, bytes: number) => void) | null} */
  #listener = null;
  #bytes = 0;

  /**
   * @param {import('./start.js').Site} site
   * @param {object} services
   * @param {import('./page.js').Page} services.page
   * @param {import('./network.js').Network} services.network
   * @param {import('./files.js').Files} services.files
   * @param {import('./offline.js').Offline} services.offline
   * @param {import('./loop.js').Loop} services.loop
   */
  constructor(site, { page, network, files, offline, loop }) {
    this.#site = site;
    this.#page = page;
    this.#network = network;
    this.#files = files;
    this.#offline = offline;
    this.#loop = loop;
    network.onChange = offline.onChange = loop.onHold = () => this.#tell();
  }

  /**
   * Loads the texts that must be there before the engine starts. The rest of a long story follows the title, unless
   * something is stored or translated, which may have to be matched against all of it.
   * @param {import('./storage.js').Storage} storage
   */
  async prepare(storage) {
    const files = this.#files;
    await Promise.all([files.open(this.#site.opening), storage.open()]);
    files.expect(files.title);

    const settings = new TextDecoder().decode(storage.read('settings') ?? undefined);
    const mayBeChosen = (/** @type {string} */ locale) =>
      settings.includes(`"${locale}"`) || navigator.languages.some(tag => languageOf(tag) === languageOf(locale));
    const [, ...others] = files.volumes;
    const story = others.filter(volume => !volume.locale);
    const translations = others.filter(({ locale }) => locale && mayBeChosen(locale));
    const needsStory = storage.list().length > 0 || translations.length > 0;
    const first = [...needsStory ? story : [], ...translations];
    this.#page.expectBytes(first.reduce((sum, volume) => sum + volume.bytes, 0));
    await files.loadVolumes(first);
    this.#finish(needsStory ? [] : story).catch(error => this.#page.fail('The story could not be loaded.', error));
  }

  /** @param {(flags: number, keptShare: number, bytes: number) => void} listener */
  listen(listener) {
    this.#listener = listener;
    this.#tell();
  }

  /** @param {import('./files.js').Volume[]} rest */
  async #finish(rest) {
    if (rest.length > 0) this.#loop.holdPresses();
    await this.#page.shown;
    await this.#files.loadVolumes(rest);
    this.#loop.releasePresses();
    if (this.#site.version !== null) setTimeout(() => this.#offline.start(), OFFLINE_DELAY);
  }

  #tell() {
    const { isFailing, isOutdated } = this.#network;
    const { isPossible, keepsAll, share } = this.#offline;
    if (isPossible) this.#bytes ||= this.#offline.bytes;
    const flags = (this.#loop.isHoldingPress ? HOLDS_INPUT : 0) | (isFailing ? IS_FAILING : 0) | (isOutdated ? IS_OUTDATED : 0)
      | (isPossible ? CAN_KEEP : 0) | (keepsAll ? KEEPS_ALL : 0);
    this.#page.showFailing(isFailing);
    this.#listener?.(flags, share, this.#bytes);
    this.#loop.wake();
    // Before the engine runs there is nothing to save, and nobody to ask.
    if (isOutdated && !this.#listener) this.#page.reload();
  }
}

/** @param {string} tag */
function languageOf(tag) { return tag.toLowerCase().split(/[-_]/)[0]; }
