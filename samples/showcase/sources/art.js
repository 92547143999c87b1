// The pictures that the showcase has beyond those of The Tidewaiter.
import { at, box, dot, line, oval, shape, times } from "../../tidewaiter/sources/art/svg.js";

const FUR = "#2b2347", LIGHT = "#4a3d73", GOLD = "#ffd25a", PINK = "#ff8f98", CREAM = "#f4f1ec";

/** @param {number} width @param {number} height @param {string[]} parts */
export const svg = (width, height, ...parts) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join("")}</svg>`;

const both = (/** @type {(x: number) => string} */ draw) => draw(195) + draw(305);
const openEyes = both((x) => oval(x, 235, 27, 31, GOLD) + oval(x, 235, 9, 24, FUR) + dot(x + 9, 224, 6, CREAM));
const nose = shape("M236 277h28l-14 17z", PINK) + times(2, (i) =>
  line(`M175 ${290 + i * 18}l-95 ${i * 24 - 10}M325 ${290 + i * 18}l95 ${i * 24 - 10}`, CREAM, 3, 0.7));
const mouth = line("M218 306q16 16 32-8q16 24 32 8", CREAM, 4);

/** The layers of the cat. They share one canvas, so they need no offsets. */
export const cat = {
  Body: line("M350 770q130-10 100-190q-8-50 20-70", FUR, 44) + shape("M250 300C110 330 70 620 110 800h280C430 620 390 330 250 300z", FUR)
    + oval(250, 530, 72, 140, LIGHT) + both((x) => oval(x, 785, 50, 26, LIGHT))
    + shape("M115 220L112 62l108 78h60l108-78l-3 158z", FUR) + shape("M134 104l54 42l-52 34zM366 104l-54 42l52 34z", PINK, 0.8)
    + oval(250, 245, 146, 120, FUR),
  "Face/Default": openEyes + nose + mouth,
  "Face/Default.talk": openEyes + nose + oval(250, 318, 19, 17, PINK),
  "Face/Default.blink": both((x) => line(`M${x - 26} 238q26 10 52 0`, GOLD, 7)) + nose + mouth,
  "Face/Happy": both((x) => line(`M${x - 26} 244q26-38 52 0`, GOLD, 9)) + nose + mouth,
  "Face/Asleep": both((x) => line(`M${x - 26} 236q26 22 52 0`, GOLD, 7)) + nose,
  "Gear/Hat": shape("M172 140q-6-74 78-78q84 4 78 78z", "#1f6f78") + box(160, 130, 180, 22, "#12474e", 1, 11) + dot(250, 102, 13, GOLD),
  "Gear/Scarf": shape("M138 338q112 62 224 0l14 50q-126 66-252 0z", "#e2574c") + shape("M300 396l52-14l26 150l-54 10z", "#c4433c"),
};

export const WING_BEATS = [-70, -30, 15, 50, 15, -30];

/** The gull's frames, side by side. */
export const gull = times(WING_BEATS.length, (i) => {
  const wing = (/** @type {number} */ side) =>
    shape(`M0 4Q${side * 50} ${WING_BEATS[i] * 0.8 - 40} ${side * 138} ${WING_BEATS[i]}Q${side * 56} ${WING_BEATS[i] * 0.5 - 8} 0 22z`, CREAM);
  return at(150 + i * 300, 100, 1, wing(-1), wing(1), oval(0, 12, 20, 22, CREAM), shape("M-7 12h14l-7 18z", GOLD), dot(-8, 4, 3, FUR), dot(8, 4, 3, FUR));
});

/** One frame of a candle, whose flame leans and swells as a turn goes round. */
export const candle = (/** @type {number} */ turn) => {
  const lean = Math.round(14 * Math.sin(turn * 2 * Math.PI)), tip = Math.round(22 + 12 * Math.cos(turn * 4 * Math.PI));
  return dot(80, 84, 70, GOLD, 0.16) + box(56, 130, 48, 150, CREAM, 1, 8) + line("M80 132v-16", FUR, 4)
    + shape(`M80 124C40 110 62 70 ${80 + lean} ${tip}C98 70 120 110 80 124z`, GOLD) + oval(80, 106, 9, 15, CREAM);
};

/** One frame of a jellyfish, which is partly transparent. */
export const jellyfish = (/** @type {number} */ turn) => {
  const swell = Math.sin(turn * 2 * Math.PI), half = Math.round(88 + 12 * swell);
  return times(5, (i) => line(`M${88 + i * 20} 130q${Math.round(22 * Math.sin(turn * 2 * Math.PI + i))} 50 0 90t0 80`, PINK, 6, 0.7))
    + shape(`M${128 - half} 136C${128 - half} ${Math.round(8 + 14 * swell)} ${128 + half} ${Math.round(8 + 14 * swell)} ${128 + half} 136q${-half} 26 ${-2 * half} 0z`, "#c9b8ff", 0.7);
};

export const star = shape("M32 3l8 20l21 2l-16 14l5 21l-18-12l-18 12l5-21L3 25l21-2z", GOLD);

export const pin = dot(70, 70, 66, "#10131e", 0.82) + `<circle cx="70" cy="70" r="64" fill="none" stroke="${GOLD}" stroke-width="4"/>`;

/** Diamonds that open from their middles, and from left to right. */
export const diamonds = box(0, 0, 480, 270, "#fff") + times(16, (ring) => times(45, (i) => {
  const [column, size] = [i % 9, 62 * (1 - ring / 16)], grey = Math.round(column * 14 + (15 - ring) * 9);
  return shape(`M${column * 60} ${Math.floor(i / 9) * 60 + 15 - size}l${size} ${size}l${-size} ${size}l${-size} ${-size}z`, `rgb(${grey},${grey},${grey})`);
}));
