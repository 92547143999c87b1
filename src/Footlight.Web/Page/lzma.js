// Reads the .lzma format, which the runtime and the scripts are shipped in.

// Where each kind of decision keeps its adaptive probabilities, in one table.
const IS_MATCH = 0, IS_REPEAT = 192, IS_FIRST = 204, IS_SECOND = 216, IS_THIRD = 228, IS_LONG = 240;
const SLOT = 432, NEAR = 688, ALIGN = 803, MATCH_LENGTH = 819, REPEAT_LENGTH = 1333, LITERAL = 1847;
const HEADER_BYTES = 13;

/** No literal or match takes more of the input than this. */
const LONGEST_ITEM = 32;

/** No byte of the input gives more of the content than this. */
const BEST_RATIO = 8192;
const DAMAGED = 'A compressed file of the game is damaged.';

const RANGE = 0, CODE = 1;

/** Takes binary decisions out of a range-coded stream. Its registers are unsigned, and kept as signed integers for speed. */
class RangeDecoder {
  at = HEADER_BYTES + 5;

  /**
   * @param {Uint8Array} input
   * @param {number} decisions
   */
  constructor(input, decisions) {
    this.input = input;
    this.odds = new Uint16Array(decisions).fill(1024);
    this.registers = Int32Array.of(-1, new DataView(input.buffer).getInt32(HEADER_BYTES + 1));
  }

  /** @param {number} decision */
  bit(decision) { return this.tree(decision - 1, 1, 0, 0); }

  /**
   * A number whose bits, highest first, each depend on those before. Nearly all the time goes here, so it has no branch
   * on a bit, which a processor could not foresee.
   * @param {number} tree
   * @param {number} bits
   * @param {number} expected A byte that it is likely to begin as.
   * @param {number} agrees 0x100 to go by that byte for as long as the bits agree with it, and otherwise 0.
   */
  tree(tree, bits, expected = 0, agrees = 0) {
    const { odds, input, registers } = this, end = 1 << bits;
    let range = registers[RANGE], code = registers[CODE], at = this.at, node = 1;
    while (node < end) {
      const hint = (expected <<= 1) & agrees, decision = tree + agrees + hint + node;
      const chance = odds[decision], bound = Math.imul(range >>> 11, chance);
      const ifSet = 0 - +(code >>> 0 >= bound >>> 0) | 0;
      code = code - (bound & ifSet) | 0;
      range = bound + (range - bound - bound & ifSet) | 0;
      odds[decision] = chance - (chance - (2017 & ~ifSet) >> 5);
      if (range >>> 24 === 0) {
        range <<= 8;
        code = code << 8 | input[at++];
      }
      node = node + node - ifSet | 0;
      agrees &= hint ^ ~ifSet;
    }
    registers[RANGE] = range;
    registers[CODE] = code;
    this.at = at;
    return node - end;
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
    const { registers } = this;
    let value = 0;
    for (let left = bits; left > 0; left--) {
      registers[RANGE] >>>= 1;
      const bit = +(registers[CODE] >>> 0 >= registers[RANGE]);
      registers[CODE] -= registers[RANGE] & 0 - bit;
      value = value << 1 | bit;
      if (registers[RANGE] >>> 24 !== 0) continue;
      registers[RANGE] <<= 8;
      registers[CODE] = registers[CODE] << 8 | this.input[this.at++];
    }
    return value;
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

/** Unpacks a file piece by piece. */
export class Unpacker {
  #input;
  #arrived = 0;
  #output = new Uint8Array(0);
  #written = 0;
  /** @type {RangeDecoder | undefined} */
  #decoder;
  /** What the last few items were. From 7 up, the last was a match. */
  #state = 0;
  /** The distances that can be used again, the latest first. */
  #distances = Int32Array.of(1, 1, 1, 1);

  /** @param {number} size That of the packed file. */
  constructor(size) { this.#input = new Uint8Array(size); }

  /**
   * Takes the next piece, and gives the content once that is whole.
   * @param {Uint8Array} piece
   */
  add(piece) {
    const input = this.#input;
    input.set(piece, this.#arrived);
    this.#arrived += piece.length;
    const isWhole = this.#arrived === input.length;
    if (!isWhole && this.#arrived < HEADER_BYTES + LONGEST_ITEM) return null;

    const contextBits = input[0] % 9;
    const positionBits = (input[0] / 9 | 0) % 5;
    if (!this.#decoder) {
      const size = new DataView(input.buffer).getUint32(5, true);
      if (size > BEST_RATIO * input.length) throw new Error(DAMAGED);
      this.#output = new Uint8Array(size);
      this.#decoder = new RangeDecoder(input, LITERAL + (0x300 << contextBits + positionBits));
    }
    const lastStart = isWhole ? input.length : this.#arrived - LONGEST_ITEM;
    this.#decode(this.#decoder, lastStart, contextBits, positionBits, 1 << (input[0] / 45 | 0));
    if (isWhole && this.#written < this.#output.length) throw new Error(DAMAGED);
    return isWhole ? this.#output : null;
  }

  /**
   * @param {RangeDecoder} decoder
   * @param {number} lastStart The last place in the input at which an item may begin.
   * @param {number} contextBits
   * @param {number} positionBits
   * @param {number} phases
   */
  #decode(decoder, lastStart, contextBits, positionBits, phases) {
    const output = this.#output, distances = this.#distances;
    let at = this.#written, state = this.#state;
    while (at < output.length && decoder.at <= lastStart) {
      const phase = at & phases - 1;
      if (!decoder.bit(IS_MATCH + 16 * state + phase)) {
        const context = (at & (1 << positionBits) - 1) << contextBits | (at ? output[at - 1] : 0) >> 8 - contextBits;
        const tree = LITERAL + 0x300 * context;
        output[at] = decoder.tree(tree, 8, state < 7 ? 0 : output[at - distances[0]], state < 7 ? 0 : 0x100);
        at++;
        state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
        continue;
      }

      let length = 1, distance, rank = 3;
      if (!decoder.bit(IS_REPEAT + state)) {
        length = decoder.length(MATCH_LENGTH, phase);
        distance = decoder.distance(length);
        state = state < 7 ? 7 : 10;
      } else {
        rank = !decoder.bit(IS_FIRST + state) ? 0 : !decoder.bit(IS_SECOND + state) ? 1 : 2 + decoder.bit(IS_THIRD + state);
        const isLong = rank > 0 || decoder.bit(IS_LONG + 16 * state + phase) === 1;
        distance = distances[rank];
        if (isLong) length = decoder.length(REPEAT_LENGTH, phase);
        state = state >= 7 ? 11 : isLong ? 8 : 9;
      }
      if (distance < 1 || distance > at) throw new Error(DAMAGED);
      for (; rank > 0; rank--) distances[rank] = distances[rank - 1];
      distances[0] = distance;
      for (const end = Math.min(at + length, output.length); at < end; at++) output[at] = output[at - distance];
    }
    this.#written = at;
    this.#state = state;
  }
}
