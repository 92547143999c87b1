import { celesta, noise, struck, Tape } from "./synth.js";

const BELL = [[0.5, 0.4, 1.4], [1, 1, 1.8], [1.19, 0.6, 2.2], [1.5, 0.3, 3], [2, 0.5, 3.4], [2.74, 0.2, 5]];

export const effects = {
  Bell: () => new Tape(2.6).add(0, struck(392, BELL), 1, 2.6).master(),
  Stamp: () => new Tape(0.4)
    .add(0, struck(110, [[1, 1, 24], [2.3, 0.6, 34]]), 1, 0.4)
    .add(0, noise((time) => Math.exp(-50 * time), () => 0.3), 3, 0.4)
    .master(),
  Paper: () => new Tape(0.7)
    .add(0, noise((time) => Math.sin(time * 4.5) * Math.sin(time * time * 40) ** 2, () => 0.55), 1, 0.7)
    .master(0.3),
  Thunder: () => new Tape(3)
    .add(0, noise((time) => Math.min(1, time * 30) * (1 - time / 3) ** 2 * (1.3 + Math.sin(time * 11)), (time) => 0.015 + 0.07 * Math.exp(-3 * time)), 1, 3)
    .master(0.8),
  Chime: () => ["D5", "F#5", "A5", "D6"].reduce((tape, note, i) => tape.add(i * 0.13, celesta(note), 1, 1.8), new Tape(2.2)).master(0.45),
  Waves: () => new Tape(4.5)
    .add(0, noise((time) => Math.sin((Math.PI * time) / 6.5) ** 2, (time) => 0.05 + 0.05 * Math.sin((Math.PI * time) / 6.5)), 1, 6.5)
    .master(0.35),
};
