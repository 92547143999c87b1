// Reads the block of words that Painting/WebPainter.cs packs. An operation is laid out as the C# struct DrawOp.

const HEADER_WORDS = 8, OP_WORDS = 24;

/** The values of the C# enum DrawKind. */
export const Kind =
  { picture: 0, silhouette: 1, box: 2, shape: 3, text: 4, shader: 5, clip: 6, beginLayer: 7, endLayer: 8, triangles: 9 };

/** @typedef {ReturnType<Frame['op']>} Op */

/** One draw list. */
export class Frame {
  #words;
  #floats;

  /** @param {Int32Array} words */
  constructor(words) {
    this.#words = words;
    this.#floats = new Float32Array(words.buffer);
    this.width = words[0];
    this.height = words[1];
    this.count = words[2] / OP_WORDS;
    this.background = this.#floats.subarray(4, 8);
    this.data = this.#floats.subarray(HEADER_WORDS + words[2], HEADER_WORDS + words[2] + words[3]);
    /** The number of each of the list's resources. */
    this.ids = words.subarray(HEADER_WORDS + words[2] + words[3]);
  }

  /** @param {number} index */
  op(index) {
    const words = this.#words, floats = this.#floats, at = HEADER_WORDS + index * OP_WORDS;
    return {
      kind: words[at],
      blend: words[at + 1],
      id: this.ids[words[at + 2]] ?? 0,
      data: words[at + 3] < 0 ? null : this.data.subarray(words[at + 3]),
      transform: floats.subarray(at + 4, at + 10),
      area: floats.subarray(at + 10, at + 14),
      detail: floats.subarray(at + 14, at + 18),
      color: floats.subarray(at + 18, at + 22),
      stroke: floats[at + 22],
      blur: floats[at + 23],
    };
  }
}
