/** After a stall, time does not leap. */
const LONGEST_STEP = 250;

/** Something that changes only every few frames keeps its pace if the loop stays awake this long. */
const STAY_AWAKE = 120;

// Values of the C# enums PointerAction, Key and GamepadButton. The keys are Enter and Space.
const POINTER_DOWN = 1, POINTER_UP = 2, ACTING_KEYS = [13, 32], PAD_UP = 12;

/** Drives the application: a frame for each of the display's while it draws, few while it rests, none while hidden. */
export class Loop {
  /** Runs before each frame. */
  onFrame = () => {};
  /** Runs when a press begins or ends being held. */
  onHold = () => {};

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
  /** @type {[word: string, numbers: (number | boolean)[], text: string][] | null} The first press, while presses are held. */
  #held = null;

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

  get isHoldingPress() { return (this.#held?.length ?? 0) > 0; }

  /** Keeps the first press back, and drops any further ones, until the game can act on it. */
  holdPresses() { this.#held = []; }

  releasePresses() {
    const held = this.#held ?? [];
    this.#held = null;
    this.onHold();
    for (const message of held) this.send(...message);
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
    const phase = this.#held && phaseOf(word, numbers);
    if (this.#held && phase && (phase === 'up' ? this.isHoldingPress : true)) {
      const last = this.#held.at(-1);
      if (!last || phase === 'up' && phaseOf(last[0], last[1]) === 'down') this.#held.push([word, numbers, text]);
      this.onHold();
      return false;
    }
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
    const scale = Math.min(devicePixelRatio, 2.5, this.#painter.largestSide / Math.max(width, height));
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

/**
 * What part of a press a message is, if any. Moving about the menu and the browser's own keys are none.
 * @param {string} word
 * @param {(number | boolean)[]} numbers
 */
function phaseOf(word, [first, second]) {
  if (word === 'activate') return 'whole';
  if (word === 'pointer') return first === POINTER_DOWN ? 'down' : first === POINTER_UP ? 'up' : null;
  const acts = word === 'key' ? ACTING_KEYS.includes(Number(first)) : word === 'gamepad' && Number(first) < PAD_UP;
  return !acts ? null : second ? 'down' : 'up';
}
