// A small additive synthesizer. A voice gives the sample at a time, in seconds, since its note began.

export const RATE = 48000;

/** @typedef {(time: number) => number} Voice */

/** @param {string} note Such as "F#4". */
export function hertz(note) {
  const semitone = "C D EF G A B".indexOf(note[0]) + (note[1] === "#" ? 1 : 0);
  return 440 * 2 ** ((semitone - 9) / 12 + Number(note.at(-1)) - 4);
}

/** Something struck, which rings and dies away. @param {number} pitch @param {number[][]} partials Ratio, level and decay. */
export const struck = (pitch, partials) => (/** @type {number} */ time) =>
  Math.min(1, time / 0.005) *
  partials.reduce((sum, [ratio, level, decay]) => sum + level * Math.exp(-decay * time) * Math.sin(2 * Math.PI * pitch * ratio * time), 0);

/** @param {string} note */
export const celesta = (note) => struck(hertz(note), [[1, 1, 1.9], [2, 0.22, 3.5], [3, 0.07, 6], [4.02, 0.08, 11]]);

/** @param {string} note */
export const harp = (note) => struck(hertz(note), [[1, 1, 1.6], [2, 0.5, 2.6], [3, 0.2, 4], [4, 0.08, 7]]);

/** A soft held tone that swells and fades. @param {string} note @param {number} seconds */
export function reed(note, seconds) {
  const turn = 2 * Math.PI * hertz(note);
  return (/** @type {number} */ time) =>
    time > seconds ? 0 : Math.sin((Math.PI * time) / seconds) ** 2 * (Math.sin(turn * time) + 0.4 * Math.sin(turn * 2.003 * time));
}

/** Filtered noise. @param {(time: number) => number} level @param {(time: number) => number} brightness From 0 to 1. */
export function noise(level, brightness) {
  let [seed, rough, smooth] = [1, 0, 0];
  return (/** @type {number} */ time) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    rough += (seed / 2 ** 31 - rough) * brightness(time);
    smooth += (rough - smooth) * brightness(time);
    return smooth * level(time);
  };
}

/** A stretch of sound. What runs off its end comes round to its beginning, so that music loops without a seam. */
export class Tape {
  /** @param {number} seconds */
  constructor(seconds) {
    this.samples = new Float32Array(Math.round(seconds * RATE));
  }

  /** @param {number} start @param {Voice} voice */
  add(start, voice, level = 1, seconds = 4) {
    const [first, count] = [Math.round(start * RATE), seconds * RATE];
    for (let i = 0; i < count; i++) {
      this.samples[(first + i) % this.samples.length] += voice(i / RATE) * level * Math.min(1, (count - i) / 2400);
    }
    return this;
  }

  /** Adds the echoes of a stone room. */
  echo() {
    const dry = this.samples.slice();
    for (let tap = 1; tap <= 24; tap++) {
      const delay = Math.round((tap * 0.071 + Math.sin(tap * tap) * 0.023) * RATE);
      const level = 0.2 * (-0.88) ** tap;
      dry.forEach((sample, i) => (this.samples[(i + delay) % dry.length] += sample * level));
    }
    return this;
  }

  /** The samples, scaled so that the loudest is `peak`. */
  master(peak = 0.6) {
    const loudest = this.samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    return this.samples.map((sample) => (sample * peak) / loudest);
  }
}
