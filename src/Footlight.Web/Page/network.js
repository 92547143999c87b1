import { messageOf } from './page.js';

/** A download that brings nothing for this long is started again from where it stands. */
const STALL = 8000;
const RETRY_DELAYS = [300, 1000, 3000, 5000];
const VERSION_CHECK_INTERVAL = 10 * 60_000;

/** The server has no such file, or will not give it, so that trying again is of no use. */
class Refusal extends Error {}

/**
 * @typedef {object} Wish
 * @property {() => boolean} [isWanted] Asked after each failure. By default the file is wanted for ever.
 * @property {(piece: Uint8Array<ArrayBuffer>) => void} [onPiece] Given each byte once, in order.
 * @property {AbortSignal} [signal]
 */

/** Downloads files for as long as they are wanted, and notices when the site has a new version. */
export class Network {
  /** Whether the last try of a download failed. */
  isFailing = false;
  /** Whether the server has another version of the game than this page. */
  isOutdated = false;
  onChange = () => {};

  #version;
  #checkedAt = performance.now();

  /** @param {string | null} version Null for a site that is not published. */
  constructor(version) {
    this.#version = version;
    const check = () => {
      if (!document.hidden && performance.now() - this.#checkedAt > VERSION_CHECK_INTERVAL) this.#checkVersion();
    };
    document.addEventListener('visibilitychange', check);
    setInterval(check, VERSION_CHECK_INTERVAL / 10);
  }

  /**
   * @param {string} url
   * @param {Wish} wish
   */
  async download(url, { isWanted = () => true, onPiece, signal } = {}) {
    /** @type {Uint8Array<ArrayBuffer>[]} */
    const pieces = [];
    let received = 0;
    let tries = 0;
    await this.#persist(() => isWanted() && !signal?.aborted, () => fetchFrom(url, received, tries++ > 0, signal, piece => {
      pieces.push(piece);
      received += piece.length;
      this.#setFailing(false);
      onPiece?.(piece);
    }));
    return join(pieces, received);
  }

  /**
   * Waits until the server gives a file, and says whether it had to.
   * @param {string} url
   * @param {() => boolean} isWanted
   */
  async reach(url, isWanted) {
    let tries = 0;
    await this.#persist(isWanted, async () => {
      tries++;
      const response = await fetch(url, { signal: AbortSignal.timeout(STALL), cache: 'no-store' });
      response.body?.cancel();
      requireSuccess(response);
    });
    return tries > 1;
  }

  /**
   * @param {() => boolean} isWanted
   * @param {() => Promise<void>} attempt
   */
  async #persist(isWanted, attempt) {
    for (let failures = 0; ; failures++) {
      try {
        await attempt();
        this.#setFailing(false);
        return;
      } catch (error) {
        // A file that a new version has replaced is waited for, since the player is about to reload.
        const isHopeless = error instanceof Refusal && !await this.#checkVersion();
        if (isHopeless || !isWanted()) throw new Error(`It could not be downloaded: ${messageOf(error)}.`, { cause: error });
        if (failures > 0 && !(error instanceof Refusal)) this.#setFailing(true);
        await pause(RETRY_DELAYS[Math.min(failures, RETRY_DELAYS.length - 1)]);
      }
    }
  }

  /** Says whether the page is outdated. */
  async #checkVersion() {
    if (this.#version === null || this.isOutdated) return this.isOutdated;
    this.#checkedAt = performance.now();
    const page = await fetch(document.baseURI, { cache: 'no-cache', signal: AbortSignal.timeout(STALL) })
      .then(response => response.text()).catch(() => '');
    const version = /"version":"(\w+)"/.exec(page)?.[1];
    this.isOutdated = version !== undefined && version !== this.#version;
    this.onChange();
    return this.isOutdated;
  }

  /** @param {boolean} isFailing */
  #setFailing(isFailing) {
    if (this.isFailing === isFailing) return;
    this.isFailing = isFailing;
    this.onChange();
  }
}

/**
 * Downloads a file while the page stands still, for code that cannot wait.
 * @param {string} url
 */
export function downloadNow(url) {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  // Such a request can only give text, and this makes each byte one character.
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw new Error(`The server answered ${request.status}.`);
  return Uint8Array.from(request.responseText, letter => letter.charCodeAt(0));
}

/**
 * @param {string} url
 * @param {number} from How many bytes have arrived in earlier tries.
 * @param {boolean} isRetry It then goes round the browser's cache, where it would queue behind a try that still hangs.
 * @param {AbortSignal | undefined} signal
 * @param {(piece: Uint8Array<ArrayBuffer>) => void} take
 */
async function fetchFrom(url, from, isRetry, signal, take) {
  const stop = new AbortController();
  signal?.addEventListener('abort', () => stop.abort());
  const watch = () => setTimeout(() => stop.abort(new Error('it stalled')), STALL);
  let timer = watch();
  try {
    const response = await fetch(url, {
      signal: stop.signal,
      cache: isRetry ? 'no-store' : 'default',
      headers: from > 0 ? { Range: `bytes=${from}-` } : {},
    });
    if (response.status === 416) return;
    requireSuccess(response);
    // A server that knows no ranges starts again from the top.
    let unwanted = response.status === 206 ? 0 : from;
    const reader = response.body?.getReader();
    for (let piece; (piece = (await reader?.read())?.value);) {
      clearTimeout(timer);
      timer = watch();
      if (piece.length > unwanted) take(piece.subarray(unwanted));
      unwanted = Math.max(0, unwanted - piece.length);
    }
  } finally {
    clearTimeout(timer);
  }
}

/** @param {Response} response */
function requireSuccess({ ok, status }) {
  if (ok) return;
  const mayPass = status >= 500 || status === 408 || status === 429;
  throw new (mayPass ? Error : Refusal)(`the server answered ${status}`);
}

/**
 * Waits for some time, or until the network is back.
 * @param {number} milliseconds
 */
function pause(milliseconds) {
  return new Promise(resolve => {
    addEventListener('online', resolve, { signal: AbortSignal.timeout(milliseconds) });
    setTimeout(resolve, milliseconds);
  });
}

/**
 * @param {Uint8Array<ArrayBuffer>[]} pieces
 * @param {number} length
 */
function join(pieces, length) {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
