/** After a stall, time does not leap. */
const LONGEST_STEP = 250;

/** Something that changes only every few frames keeps its pace if the loop stays awake this long. */
const STAY_AWAKE = 120;

/** Drives the application: a frame for each of the display's while it draws, few while it rests, none while hidden. */
export class Loop {
  /** Runs before each frame. */
  onFrame = () => {};

  #page;
  #painter;
  #resources;
  /** @type {{frame: (milliseconds: number) => boolean, hear: (message: string, text: string) => boolean} | null} */
  #application = null;
  #idleInterval = 0;
  #lastFrame = 0;
  #lastDraw = 0;
  #request = 0;
  #timer = 0;
  #isCovered = true;

  /**
   * @param {import('./page.js').Page} page
   * @param {import('./painter.js').Painter} painter
   * @param {import('./resources.js').Resources} resources
   * @param {(isPaused: boolean) => void} onPause
   */
  constructor(page, painter, resources, onPause) {
    this.#page = page;
    this.#painter = painter;
    this.#resources = resources;
    addEventListener('pagehide', () => this.send('suspend'));
    document.addEventListener('visibilitychange', () => {
      onPause(document.hidden);
      this.#lastFrame = performance.now();
      this.send(document.hidden ? 'suspend' : 'lost');
    });
  }

  /**
   * @param {(milliseconds: number) => boolean} frame Updates, paints if need be, and says whether it did.
   * @param {(message: string, text: string) => boolean} hear
   * @param {number} idleInterval
   */
  start(frame, hear, idleInterval) {
    this.#application = { frame, hear };
    this.#idleInterval = idleInterval;
    this.#lastFrame = performance.now();
    this.#resize();
    new ResizeObserver(() => this.#resize()).observe(this.#page.canvas);
    addEventListener('resize', () => this.#resize());
  }

  /**
   * Tells the application something, and returns whether it used it.
   * @param {string} word
   * @param {(number | boolean)[]} numbers
   */
  send(word, numbers = [], text = '') {
    this.wake();
    return this.#guard(() => this.#application?.hear([word, ...numbers.map(Number)].join(' '), text) ?? false);
  }

  wake() {
    clearTimeout(this.#timer);
    this.#request ||= requestAnimationFrame(now => this.#frame(now));
  }

  /** @param {number} now */
  #frame(now) {
    this.#request = 0;
    if (!this.#application || document.hidden) return;
    const elapsed = Math.min(Math.max(now - this.#lastFrame, 0), LONGEST_STEP);
    this.#lastFrame = now;
    this.onFrame();
    if (this.#guard(() => this.#application?.frame(elapsed) ?? false)) this.#lastDraw = now;
    else this.#painter.refine();
    if (!this.#application) return;

    if (this.#isCovered && (this.#painter.hasShownContent || this.#resources.pending === 0)) {
      this.#isCovered = false;
      this.#page.liftCover();
    }
    if (now - this.#lastDraw < STAY_AWAKE) this.wake();
    else if (!this.#request) this.#timer = setTimeout(() => this.wake(), this.#idleInterval - 10);
  }

  #resize() {
    const { width, height } = this.#page.canvas.getBoundingClientRect();
    // Beyond two and a half pixels to a point nobody sees the difference, and a phone's GPU feels it.
    const scale = Math.min(devicePixelRatio, 2.5);
    this.send('resize', [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)), scale]);
  }

  /** @param {() => boolean} work */
  #guard(work) {
    try {
      return work();
    } catch (error) {
      this.#application = null;
      this.#page.fail('The game has stopped because of a fault.', error);
      return false;
    }
  }
}
