import { hasTouchScreen, memoryShare } from './device.js';

const CURSORS = ['default', 'pointer', 'text', 'move', 'none'];

/** @param {string} id */
export const element = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {unknown} error */
export const messageOf = error => error instanceof Error ? error.message : String(error);

/** The document around the game: its canvas, the cover shown while loading, and the browser's own features. */
export class Page {
  canvas = /** @type {HTMLCanvasElement} */ (document.querySelector('canvas'));
  #progress = /** @type {HTMLProgressElement} */ (document.querySelector('progress'));
  /** It is kept, because a browser may collect an unattached field while its dialog is open. */
  #picker = document.createElement('input');

  /** What was last asked for. Browsers take a moment to agree, and refuse until the user has touched the page. */
  #wantsFullScreen = false;
  #expectedBytes = 0;
  #arrivedBytes = 0;
  #onShown = () => {};

  /** Settles when the cover is lifted. */
  shown = new Promise(resolve => { this.#onShown = () => resolve(null); });

  constructor() {
    document.addEventListener('fullscreenchange', () => { this.#wantsFullScreen = document.fullscreenElement !== null; });
  }

  /** The canvas's pixels for each CSS pixel. */
  get density() { return this.canvas.width / Math.max(1, this.canvas.clientWidth); }

  /** @param {number} bytes */
  expectBytes(bytes) { this.#expectedBytes += bytes; }

  /**
   * The last tenth of the bar is for starting.
   * @param {number} bytes
   */
  countBytes(bytes) {
    this.#arrivedBytes += bytes;
    this.#progress.value = 0.9 * Math.min(1, this.#arrivedBytes / this.#expectedBytes);
  }

  /** @param {boolean} isFailing */
  showFailing(isFailing) { element('failing').hidden = !isFailing; }

  liftCover() {
    element('cover').className = 'lifted';
    performance.mark('footlight-shown');
    this.#onShown();
  }

  /**
   * @param {string} what
   * @param {unknown} error
   */
  fail(what, error) {
    console.error(error);
    const hint = location.protocol === 'file:' ? 'It has to be opened from a web server.' : 'Reloading the page may help.';
    element('problem').textContent = `${what} ${hint}\n\n${messageOf(error).split('\n')[0]}`;
    element('cover').className = '';
    this.#progress.remove();
  }

  /**
   * Lays an element over an area of the canvas.
   * @param {HTMLElement} target
   * @param {number[]} area In the canvas's pixels.
   */
  place(target, area) {
    const { density } = this;
    const [left, top, width, height] = area.map(pixels => `${pixels / density}px`);
    Object.assign(target.style, { left, top, width, height });
  }

  /** @param {number} cursor */
  setCursor(cursor) { this.canvas.style.cursor = CURSORS[cursor]; }

  hasTouchScreen() { return hasTouchScreen(); }

  memoryShare() { return memoryShare; }

  reload() { location.reload(); }

  languages() { return navigator.languages.join(' '); }

  isFullScreen() { return this.#wantsFullScreen; }

  /** @param {boolean} isOn */
  setFullScreen(isOn) {
    if (isOn === this.#wantsFullScreen || !document.fullscreenEnabled || navigator.userActivation?.isActive === false && isOn)
      return;
    this.#wantsFullScreen = isOn;
    (isOn ? document.documentElement.requestFullscreen() : document.exitFullscreen())
      .catch(() => { this.#wantsFullScreen = document.fullscreenElement !== null; });
  }

  /** @param {string} url */
  openUrl(url) { window.open(url, '_blank', 'noopener'); }

  /**
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer>} content
   */
  exportFile(name, content) {
    const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {(base64: string | null, problem: string | null) => void} done */
  importFile(done) {
    const picker = Object.assign(this.#picker, { type: 'file', value: '' });
    const reader = new FileReader();
    reader.onload = () => done(String(reader.result).split('base64,')[1] ?? '', null);
    reader.onerror = () => done(null, messageOf(reader.error));
    picker.onchange = () => picker.files?.[0] && reader.readAsDataURL(picker.files[0]);
    picker.click();
  }
}
