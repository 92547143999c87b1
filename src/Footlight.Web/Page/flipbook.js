// Plays an animated GIF or WebP. The desktop does the same in Pictures/Flipbook.cs.

/** Frames that claim to be shorter than this are shown for the usual time, as browsers have always done. */
const SHORTEST_SECONDS = 0.011, USUAL_SECONDS = 0.1;

/** The frames of one picture, decoded as they fall due. */
export class Flipbook {
  #decoder;
  #track;
  #show;
  #wake;
  /** @type {number[]} When each frame that has been decoded so far ends. */
  #ends = [];
  #shown = -1;
  #isBusy = false;
  #isClosed = false;
  #timer = 0;

  /**
   * Null for a still picture, or where the browser cannot take one apart.
   * @param {Uint8Array<ArrayBuffer>} data
   * @param {(frame: ImageBitmap) => void} show
   * @param {() => void} wake
   */
  static async open(data, show, wake) {
    const head = String.fromCharCode(...data.subarray(0, 64));
    const isGif = head.startsWith('GIF8'), isAnimatedWebp = head.startsWith('WEBPVP8X', 8) && (data[20] & 2) !== 0;
    if (!(isGif || isAnimatedWebp) || typeof ImageDecoder === 'undefined') return null;
    const decoder = new ImageDecoder({ data, type: isGif ? 'image/gif' : 'image/webp' });
    await Promise.all([decoder.tracks.ready, decoder.completed]).catch(() => {});
    const track = decoder.tracks.selectedTrack;
    if (track && track.frameCount > 1) return new Flipbook(decoder, track, show, wake);
    decoder.close();
    return null;
  }

  /**
   * @param {ImageDecoder} decoder
   * @param {ImageTrack} track
   * @param {(frame: ImageBitmap) => void} show
   * @param {() => void} wake
   */
  constructor(decoder, track, show, wake) {
    this.#decoder = decoder;
    this.#track = track;
    this.#show = show;
    this.#wake = wake;
  }

  /** @param {number} seconds */
  seek(seconds) {
    if (this.#isBusy) return;
    const ends = this.#ends, { frameCount, repetitionCount } = this.#track, length = ends[frameCount - 1] ?? Infinity;
    const isOver = seconds >= length * (repetitionCount + 1), within = seconds % length;
    const found = ends.findIndex(end => within < end);
    const due = isOver ? frameCount - 1 : found < 0 ? ends.length : found;
    clearTimeout(this.#timer);
    if (due !== this.#shown) this.#decode(due);
    else if (!isOver) this.#timer = setTimeout(this.#wake, 1000 * (ends[due] - within));
  }

  close() {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#decoder.close();
  }

  /** @param {number} frameIndex */
  async #decode(frameIndex) {
    this.#isBusy = true;
    let seconds = 0;
    try {
      const { image } = await this.#decoder.decode({ frameIndex });
      seconds = (image.duration ?? 0) / 1e6;
      const frame = await createImageBitmap(image, { premultiplyAlpha: 'premultiply' }).finally(() => image.close());
      if (this.#isClosed) frame.close();
      else this.#show(frame);
    } catch {
      // A damaged frame leaves the one before it showing.
    }
    this.#ends[frameIndex] ??= (this.#ends[frameIndex - 1] ?? 0) + (seconds < SHORTEST_SECONDS ? USUAL_SECONDS : seconds);
    this.#shown = frameIndex;
    this.#isBusy = false;
    this.#wake();
  }
}
