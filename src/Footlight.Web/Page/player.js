import { messageOf } from './page.js';

/** Keeps a film or a streamed sound playing through a refusal to start and a loss of the network. */
export class Player {
  #element;
  #isPaused = false;
  #stopped = new AbortController();

  /**
   * @param {HTMLMediaElement} element
   * @param {string} url
   * @param {import('./network.js').Network} network
   * @param {(failure: string) => void} fail
   */
  constructor(element, url, network, fail) {
    this.#element = element;
    const { signal } = this.#stopped;
    element.addEventListener('error', () => this.#recover(url, network).catch(error => signal.aborted || fail(messageOf(error))), { signal });
    // A browser may refuse to play outside a gesture, as a phone that is saving power does even with no sound.
    for (const gesture of ['pointerup', 'keydown', 'click'])
      addEventListener(gesture, () => this.setPaused(this.#isPaused), { signal, capture: true });
    element.src = url;
    this.setPaused(false);
  }

  /** @param {boolean} isPaused */
  setPaused(isPaused) {
    this.#isPaused = isPaused;
    if (isPaused) this.#element.pause();
    else if (this.#element.paused && !this.#element.ended) this.#element.play().catch(() => {});
  }

  stop() {
    this.#stopped.abort();
    this.#element.removeAttribute('src');
    this.#element.load();
  }

  /**
   * @param {string} url
   * @param {import('./network.js').Network} network
   */
  async #recover(url, network) {
    const { currentTime, error } = this.#element;
    const { signal } = this.#stopped;
    const wasUnreachable = await network.reach(url, () => !signal.aborted);
    if (!wasUnreachable && error?.code !== MediaError.MEDIA_ERR_NETWORK) throw new Error('This browser cannot play it.');
    if (signal.aborted) return;
    this.#element.load();
    this.#element.currentTime = currentTime;
    this.setPaused(this.#isPaused);
  }
}
