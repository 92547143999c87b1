// A worker that downloads and unpacks one file in the .lzma format, which the runtime is shipped in. It is sent the address, and
// answers with the size of each piece that arrives, and then with the content or an error.
import { download } from './files.js';

addEventListener('message', ({ data: url }) => download(url, undefined, bytes => postMessage(bytes)).then(packed => {
  const { buffer } = unpack(new Uint8Array(packed));
  postMessage(buffer, { transfer: [buffer] });
}).catch(error => postMessage(error)));

// Where each kind of decision keeps its adaptive probabilities, in one table.
const IS_MATCH = 0, IS_REPEAT = 192, IS_FIRST = 204, IS_SECOND = 216, IS_THIRD = 228, IS_LONG = 240;
const SLOT = 432, NEAR = 688, ALIGN = 803, MATCH_LENGTH = 819, REPEAT_LENGTH = 1333, LITERAL = 1847;
const HEADER_BYTES = 13;

/** Takes binary decisions out of a range-coded stream. Its state is unsigned, and kept in signed integers for speed. */
class RangeDecoder {
  range = -1;
  code = 0;
  at = HEADER_BYTES + 5;

  /**
   * @param {Uint8Array} input
   * @param {number} decisions
   */
  constructor(input, decisions) {
    this.input = input;
    this.odds = new Uint16Array(decisions).fill(1024);
    this.code = new DataView(input.buffer).getInt32(HEADER_BYTES + 1);
  }

  /** @param {number} decision */
  bit(decision) {
    const odds = this.odds[decision], bound = Math.imul(this.range >>> 11, odds);
    const bit = +(this.code >>> 0 >= bound >>> 0), ifSet = -bit;
    this.code = this.code - (bound & ifSet) | 0;
    this.range = bound + (this.range - bound - bound & ifSet) | 0;
    this.odds[decision] = odds + ((2048 - odds >> 5) & ~ifSet) - ((odds >> 5) & ifSet);
    this.refill();
    return bit;
  }

  refill() {
    if (this.range >>> 24 !== 0) return;
    this.range <<= 8;
    this.code = this.code << 8 | this.input[this.at++];
  }

  /**
   * A number whose bits, highest first, each depend on those before.
   * @param {number} tree
   * @param {number} bits
   */
  tree(tree, bits) {
    let node = 1;
    for (let left = bits; left > 0; left--) node = node << 1 | this.bit(tree + node);
    return node - (1 << bits);
  }

  /**
   * The same, lowest bit first.
   * @param {number} tree
   * @param {number} bits
   */
  reversedTree(tree, bits) {
    let value = 0;
    for (let index = 0, node = 1; index < bits; index++) {
      node = node << 1 | this.bit(tree + node);
      value |= (node & 1) << index;
    }
    return value;
  }

  /**
   * Bits with even odds.
   * @param {number} bits
   */
  plain(bits) {
    let value = 0;
    for (let left = bits; left > 0; left--) {
      this.range = this.range >>> 1 | 0;
      const bit = +(this.code >>> 0 >= this.range);
      this.code = this.code - (this.range & -bit) | 0;
      value = value << 1 | bit;
      this.refill();
    }
    return value;
  }

  /**
   * A byte that is likely to begin as an expected one does.
   * @param {number} tree
   * @param {number} expected
   */
  byteLike(tree, expected) {
    let node = 1;
    for (let agrees = 0x100; node < 0x100;) {
      const hint = (expected <<= 1) & agrees, bit = this.bit(tree + agrees + hint + node);
      node = node << 1 | bit;
      agrees &= hint ^ bit - 1;
    }
    return node & 0xFF;
  }

  /**
   * @param {number} table
   * @param {number} phase
   */
  length(table, phase) {
    if (!this.bit(table)) return 2 + this.tree(table + 2 + 8 * phase, 3);
    return this.bit(table + 1) ? 18 + this.tree(table + 258, 8) : 10 + this.tree(table + 130 + 8 * phase, 3);
  }

  /** @param {number} length */
  distance(length) {
    const slot = this.tree(SLOT + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1, least = (2 | slot & 1) << bits;
    return 1 + least
      + (slot < 14 ? this.reversedTree(NEAR + least - slot, bits) : 16 * this.plain(bits - 4) + this.reversedTree(ALIGN, 4));
  }
}

/** @param {Uint8Array} input */
function unpack(input) {
  const contextBits = input[0] % 9, positionBits = (input[0] / 9 | 0) % 5, phases = 1 << (input[0] / 45 | 0);
  const output = new Uint8Array(new DataView(input.buffer).getUint32(5, true));
  const decoder = new RangeDecoder(input, LITERAL + (0x300 << contextBits + positionBits));

  // The state remembers what the last few items were; from 7 up, the last was a match. Four distances can be used again.
  let state = 0, first = 1, second = 1, third = 1, fourth = 1;
  for (let at = 0; at < output.length;) {
    const phase = at & phases - 1;
    if (!decoder.bit(IS_MATCH + 16 * state + phase)) {
      const context = (at & (1 << positionBits) - 1) << contextBits | (at ? output[at - 1] : 0) >> 8 - contextBits;
      const tree = LITERAL + 0x300 * context;
      output[at] = state < 7 ? decoder.tree(tree, 8) : decoder.byteLike(tree, output[at - first]);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }

    let length = 1, distance = first;
    if (!decoder.bit(IS_REPEAT + state)) {
      length = decoder.length(MATCH_LENGTH, phase);
      distance = decoder.distance(length);
      fourth = third;
      third = second;
      second = first;
      state = state < 7 ? 7 : 10;
    } else {
      const choice = !decoder.bit(IS_FIRST + state) ? 1 : !decoder.bit(IS_SECOND + state) ? 2 : 3 + decoder.bit(IS_THIRD + state);
      const isLong = choice > 1 || decoder.bit(IS_LONG + 16 * state + phase) === 1;
      if (choice > 1) distance = choice === 2 ? second : choice === 3 ? third : fourth;
      if (choice > 3) fourth = third;
      if (choice > 2) third = second;
      if (choice > 1) second = first;
      if (isLong) length = decoder.length(REPEAT_LENGTH, phase);
      state = state >= 7 ? 11 : isLong ? 8 : 9;
    }
    first = distance;
    for (const end = Math.min(at + length, output.length); at < end; at++) output[at] = output[at - distance];
  }
  return output;
}
