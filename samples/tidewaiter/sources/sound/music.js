import { celesta, harp, reed, Tape } from "./synth.js";

/**
 * Plays bars of six quavers: a broken chord on the harp under a melody on the celesta.
 * @param {number} quaver Seconds.
 * @param {[chord: string, melody: string][]} bars A dot in the melody holds the note before it.
 */
function barcarolle(quaver, bars) {
  const tape = new Tape(bars.length * 6 * quaver);
  bars.forEach(([chord, melody], bar) => {
    const [start, notes] = [bar * 6 * quaver, chord.split(" ")];
    [0, 1, 2, 3, 2, 1].forEach((note, beat) => tape.add(start + beat * quaver, harp(notes[note]), beat ? 0.26 : 0.46));
    melody.split(" ").forEach((note, beat) => note !== "." && tape.add(start + beat * quaver, celesta(note), beat % 3 ? 0.5 : 0.62));
    for (const note of notes.slice(1, 3)) tape.add(start, reed(note, quaver * 8), 0.06, quaver * 8);
  });
  return tape.echo().master();
}

export const music = {
  Harbour: () => barcarolle(0.31, [
    ["D3 A3 D4 F#4", "A4 . D5 F#5 . E5"], ["C#3 A3 C#4 E4", "E5 . . A4 . ."], ["B2 F#3 B3 D4", "B4 . D5 F#5 . A5"],
    ["G2 D3 B3 D4", "G5 . F#5 D5 . ."], ["E3 B3 D4 G4", "E5 . F#5 G5 . B5"], ["F#3 A3 D4 F#4", "A5 . F#5 D5 . ."],
    ["G2 D3 B3 D4", "B4 . D5 G5 . F#5"], ["A2 E3 A3 C#4", "E5 . . . . ."], ["B2 F#3 B3 D4", "F#5 . A5 B5 . A5"],
    ["G2 D3 A#3 D4", "G5 . . D5 . E5"], ["A2 F#3 A3 D4", "F#5 . D5 E5 . C#5"], ["D3 A3 D4 F#4", "D5 . . . . ."],
  ]),
  Customs: () => barcarolle(0.42, [
    ["B2 F#3 C#4 D4", "F#5 . . . C#5 D5"], ["B2 G#3 B3 E4", "B4 . . G#5 . ."], ["G2 D3 B3 F#4", "F#5 . . A5 . F#5"],
    ["F#2 C#3 A#3 E4", "C#5 . . . . ."], ["E3 B3 D4 G4", "B5 . . F#5 . G5"], ["F#2 C#3 A#3 E4", "E5 . C#5 A#4 . ."],
  ]),
};

export const tune = () => barcarolle(0.27, [
  ["C3 G3 C4 E4", "E5 . G5 C6 . G5"], ["F3 A3 C4 F4", "A5 . . F5 . A5"], ["G3 B3 D4 G4", "G5 . F5 D5 . B4"], ["C3 G3 C4 E4", "C5 . . . . ."],
]);
