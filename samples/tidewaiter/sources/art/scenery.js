// The pieces that the backgrounds share.
import { at, box, dice, dot, group, line, oval, shape, times } from "./svg.js";

/** @typedef {import("./svg.js").Picture} Picture */

export const LAMP = "#ffd27d";
export const FLAME = "#fff4d2";

/** @param {number} count @param {number} depth How far down the sky they reach. */
export function stars(count, depth, seed = 3) {
  const roll = dice(seed);
  return times(count, (index) => {
    const [x, y] = [roll(0, 1920), roll(0, depth)];
    const opacity = 1 - (y / depth) ** 2;
    return index % 19
      ? dot(x, y, roll(0.9, 2.1), FLAME, opacity * roll(0.4, 1))
      : at(x, y, roll(0.6, 1.2), shape("M0-12Q1-1 12 0Q1 1 0 12Q-1 1-12 0Q-1-1 0-12", FLAME, opacity));
  });
}

/** A long flat-bottomed cloud. @param {number} x @param {number} y @param {number} width @param {string} fill */
export function cloud(x, y, width, fill, opacity = 1) {
  const roll = dice(x * 7 + y);
  const puffs = 7;
  const top = times(puffs, (index) => {
    const along = (index + 1) / puffs;
    const rise = Math.sin(along * Math.PI) ** 2 * width * roll(0.04, 0.11);
    return `A${width / 9} ${width / 13} 0 0 1 ${x + width * along} ${y - rise}`;
  });
  return shape(`M${x - width * 0.2} ${y + 6}L${x} ${y}${top}l${width * 0.25} 6Z`, fill, opacity);
}

/** Light on water: slivers that widen towards the viewer. @param {number} x @param {number} top @param {string} colour */
export function glitter(x, top, colour, spread = 120, depth = 420, count = 60, opacity = 0.8) {
  const roll = dice(x + top);
  return times(count, (index) => {
    const near = (index / count) ** 1.6;
    const width = spread * roll(0.15, 0.6) * (0.5 + near);
    return oval(x + roll(-1, 1) * spread * (0.3 + near), top + 4 + near * depth, width, 1.2 + near * 3, colour, opacity * (1 - near * 0.8));
  });
}

/** The lighthouse, 400 tall, standing at the origin. @param {Picture} p @param {Record<string, string>} colours */
export function lighthouse(p, { rock, wall, band, shade }, lit = true) {
  const beam = (/** @type {number} */ length) =>
    shape("M0-346L1-430V-290L0-332Z".replace("L1-", `L${length}-`), p.across([0, FLAME, length > 0 ? 0.6 : 0], [1, FLAME, length > 0 ? 0 : 0.6]));
  return [
    lit ? beam(-1300) + beam(700) : "",
    shape("M-250 30L-190 6-160 10-120-28-70-44 60-46 120-30 150 0 200 8 260 30Z", rock),
    p.solid("M-46-40L-27-310H27L46-40Z", wall, box(-50, -140, 100, 48, band), box(-50, -245, 100, 48, band), shape("M14-40L8-310H50V-40Z", shade, 0.45)),
    shape("M40-36V-72L76-96 112-72V-30Z", rock),
    box(68, -68, 13, 17, LAMP, lit ? 1 : 0.1),
    box(-21, -360, 42, 44, lit ? FLAME : shade),
    shape("M-40-320H40L28-302H-28ZM-29-358Q-20-382-3-386L0-404 3-386Q20-382 29-358Z", rock),
    line("M-38-320V-336H38V-320M-21-320V-358M21-320V-358", rock, 2.5),
    lit ? p.glow(0, -340, 230, LAMP, 0.95) + dot(0, -340, 12, "#fff") : "",
  ].join("");
}

/**
 * A terrace of gabled houses along a slope.
 * @param {number} seed @param {number} end @param {(x: number) => number} ground @param {string} wall @param {string} roof
 */
export function terrace(seed, end, ground, wall, roof, size = 1, litShare = 0.5) {
  const roll = dice(seed);
  let houses = "";
  for (let x = -30; x < end; ) {
    const [width, height] = [roll(62, 96), roll(62, 112)];
    const windows = times(4, (index) =>
      box(width * (index % 2 ? 0.58 : 0.24), 14 - height + (index >> 1) * 30, 12, 17, roll() < litShare ? LAMP : roof, 1, 2));
    const gable = roll() < 0.6 ? `M-5 ${-height}L${width / 2} ${-height - 40} ${width + 5} ${-height}Z` : `M-5 ${-height}l16-28h${width - 22}l16 28Z`;
    houses += at(x, ground(x), size, box(0, -height, width, height + 60, wall), box(width * 0.8, -height, width * 0.2, height + 60, roof, 0.45),
      box(width * 0.68, -height - 44, 10, 34, roof), shape(gable, roof), windows);
    x += (width + roll(-4, 6)) * size;
  }
  return houses;
}

/** A hanging lantern, from its ring at the origin. @param {Picture} p @param {string} iron */
export function lantern(p, iron, light = LAMP, halo = 230) {
  return [
    p.glow(0, 62, halo, light, 0.85),
    shape("M-26 32H26L18 96H-18Z", p.down([0, light], [0.6, FLAME], [1, light])),
    line("M-26 32L-18 96M26 32L18 96M0 0V14", iron, 4),
    shape("M-36 35L-8 12H8L36 35ZM-23 94H23L14 105H-14Z", iron),
    shape("M0 52Q16 80 0 86Q-16 80 0 52", "#fff"),
  ].join("");
}

/** Gulls, far off. @param {number} x @param {number} y @param {string} colour */
export function gulls(x, y, colour) {
  const roll = dice(x);
  return times(6, (index) =>
    group(`translate(${x + index * 46 + roll(-20, 20)} ${y + roll(-55, 55)}) rotate(${roll(-20, 20)}) scale(${roll(0.5, 1.1)})`,
      shape("M-22-4Q-9-12 0 0Q9-13 23-7Q9-7 0 5Q-9-6-22-4", colour)));
}

/** A small sailing boat on its waterline. @param {string} hull @param {string} sail */
export const boat = (hull, sail) =>
  shape("M4-26V-190Q64-110 86-30ZM-4-170Q-44-90-78-28L-4-32Z", sail) + line("M0-10V-204", hull, 4) +
  shape("M-96-26Q0-12 96-22L76 2H-70ZM0-204l26 6-26 7Z", hull) + shape("M-70 4H76L40 18H-44Z", hull, 0.35);
