import { element } from './page.js';

// The values of the C# enums PointerAction, Key and GamepadButton.
const MOVE = 0, DOWN = 1, UP = 2, CANCEL = 3;
const KEYS = new Map([
  ...Object.entries({ Backspace: 8, Tab: 9, Enter: 13, Escape: 27, ' ': 32 }),
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'PageUp', 'PageDown',
  'Insert', 'Delete', 'Shift', 'Control', 'Alt']
    .map((name, index) => /** @type {const} */ ([name, 128 + index])),
  ...Array.from({ length: 12 }, (_, index) => /** @type {const} */ ([`F${index + 1}`, 160 + index])),
]);
const PAD_BUTTONS = 16, PAD_UP = 12;

const SCROLLING_KEYS = /^(Arrow.*|Page.*|Home|End| )$/;

/** Passes on the mouse, fingers, keys, typing and gamepads. */
export class Input {
  #page;
  #loop;
  #access;
  #typing = /** @type {HTMLInputElement} */ (element('typing'));
  #padHeld = Array(PAD_BUTTONS).fill(false);
  #hasPads = false;

  /**
   * @param {import('./page.js').Page} page
   * @param {import('./loop.js').Loop} loop
   * @param {import('./access.js').Access} access
   */
  constructor(page, loop, access) {
    this.#page = page;
    this.#loop = loop;
    this.#access = access;
    this.#listenToPointers(page.canvas);
    this.#listenToTyping(this.#typing);
    addEventListener('keydown', event => this.#key(event, true));
    addEventListener('keyup', event => this.#key(event, false));
    addEventListener('blur', () => loop.send('lost'));
    addEventListener('gamepadconnected', () => { this.#hasPads = true; });
    loop.onFrame = () => this.#pollPads();
  }

  /**
   * A hidden field takes the focus, which brings up the IME or the on-screen keyboard.
   * @param {boolean} isOn
   * @param {number[]} area
   */
  setTyping(isOn, ...area) {
    if (!isOn && document.activeElement === this.#typing) this.#page.canvas.focus();
    this.#typing.hidden = !isOn;
    this.#page.place(this.#typing, area);
    if (isOn) this.#typing.focus({ preventScroll: true });
  }

  /** @param {HTMLCanvasElement} canvas */
  #listenToPointers(canvas) {
    const send = (/** @type {number} */ action, /** @type {PointerEvent} */ event) => {
      const id = event.pointerType === 'mouse' ? 0 : 1 + Math.abs(event.pointerId) % 1e6;
      if (event.button <= 2) this.#loop.send('pointer', [action, ...this.#pixels(event), Math.max(event.button, 0), id]);
    };
    canvas.addEventListener('pointermove', event => send(MOVE, event));
    canvas.addEventListener('pointercancel', event => send(CANCEL, event));
    canvas.addEventListener('pointerleave', event => send(CANCEL, event));
    canvas.addEventListener('pointerdown', event => {
      canvas.setPointerCapture(event.pointerId);
      canvas.focus();
      send(DOWN, event);
    });
    canvas.addEventListener('pointerup', event => {
      send(UP, event);
      // A phone shows its keyboard only for a focus that comes from a touch.
      if (!this.#typing.hidden) this.#typing.focus({ preventScroll: true });
    });
    for (const type of ['mousedown', 'contextmenu']) canvas.addEventListener(type, event => event.preventDefault());
    canvas.addEventListener('wheel', event => {
      if (event.ctrlKey) return;
      event.preventDefault();
      const perNotch = [100, 3, 1][event.deltaMode];
      this.#loop.send('wheel', [...this.#pixels(event), event.deltaX / perNotch, event.deltaY / perNotch]);
    }, { passive: false });
  }

  /**
   * The field is kept empty, so whatever turns up in it has just been typed, pasted or composed.
   * @param {HTMLInputElement} field
   */
  #listenToTyping(field) {
    const commit = () => {
      const typed = field.value;
      field.value = '';
      this.#loop.send(typed ? 'text' : 'composition', [], typed);
    };
    field.addEventListener('compositionend', commit);
    field.addEventListener('input', event => {
      if (/** @type {InputEvent} */ (event).isComposing) this.#loop.send('composition', [], field.value);
      else commit();
    });
  }

  /**
   * @param {KeyboardEvent} event
   * @param {boolean} isDown
   */
  #key(event, isDown) {
    if (event.isComposing || event.key === 'Process' || event.key === undefined) return;
    if (isDown && event.key === 'Tab' && this.#access.isAtEdge(event.shiftKey)) return;
    const letter = /^[a-z0-9]$/i.test(event.key) ? event.key : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
    const key = KEYS.get(event.key) ?? letter?.toUpperCase().charCodeAt(0) ?? 0;
    const modifiers = (event.shiftKey ? 1 : 0) | (event.ctrlKey || event.metaKey ? 2 : 0) | (event.altKey ? 4 : 0);
    const wasTyping = event.target === this.#typing;
    const isUsed = this.#loop.send('key', [key, isDown, modifiers, event.repeat]);

    // Enter and Space would also click a focused mirror, and in a frame some keys would scroll the page outside.
    const wouldAct = event.key === 'Enter' || SCROLLING_KEYS.test(event.key) && !event.altKey;
    if (wasTyping ? isUsed && event.key === 'Tab' : isUsed || wouldAct) event.preventDefault();
  }

  #pollPads() {
    if (!this.#hasPads) return;
    const pads = navigator.getGamepads().filter(pad => pad !== null);
    this.#padHeld.forEach((wasHeld, button) => {
      const isHeld = pads.some(pad => {
        const [x = 0, y = 0] = pad.axes;
        return pad.buttons[button]?.pressed || [-y, y, -x, x][button - PAD_UP] > (wasHeld ? 0.4 : 0.58);
      });
      this.#padHeld[button] = isHeld;
      if (isHeld !== wasHeld) this.#loop.send('gamepad', [button, isHeld]);
    });
  }

  /** @param {MouseEvent} event */
  #pixels(event) {
    const { left, top } = this.#page.canvas.getBoundingClientRect();
    return [(event.clientX - left) * this.#page.density, (event.clientY - top) * this.#page.density];
  }
}
