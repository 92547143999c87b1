// A face in three-quarter view, looking left, with its chin at (306, 338).
import { dot, group, line, oval, shape } from "./svg.js";

/** @typedef {import("./svg.js").Picture} Picture */
/** @typedef {{ skin: string, shade: string, iris: string, brow: string, lip: string }} Complexion */
/**
 * @typedef {object} Expression
 * @property {number | "happy" | "shut"} eyes How far open, from 0 to 1, or how they are closed.
 * @property {number} lift How far the brows are raised.
 * @property {number} worry How far their inner ends are raised.
 * @property {keyof typeof MOUTHS} mouth
 * @property {number} [blush]
 * @property {number} [tilt] Degrees by which the head leans.
 */

const INK = "#2a1836";

/** @type {Record<string, (p: Picture, lip: string) => string>} */
const MOUTHS = {
  smile: (_, lip) => line("M293 299Q311 310 335 294", lip, 3.6) + line("M305 314q7 2 13-1", lip, 3, 0.3),
  flat: (_, lip) => line("M296 302Q311 300 329 302", lip, 3.6) + line("M305 312q7 2 13 0", lip, 3, 0.3),
  wry: (_, lip) => line("M296 301Q314 304 332 297", lip, 3.6) + line("M305 312q7 2 13 0", lip, 3, 0.3),
  frown: (_, lip) => line("M298 305Q311 296 327 306", lip, 3.6),
  grin: (p) => p.solid("M289 293Q312 297 341 288Q336 320 312 320Q294 318 289 293Z", "#6e2440",
    oval(316, 321, 16, 10, "#ec7c7c"), shape("M285 286H345V296Q314 306 285 300Z", "#fff8ec")),
  round: (p) => p.solid("M301 304a11 12 0 1 0 22 0a11 12 0 1 0-22 0", "#6e2440", oval(313, 316, 10, 7, "#ec7c7c")),
};

/** One eye, with its outer corner to the right. @param {Picture} p @param {Expression} look @param {Complexion} colours */
function eye(p, { eyes, lift, worry }, { iris, brow }, gaze = 0) {
  const eyebrow = shape(`M-22 ${-31 - lift - worry}Q4 ${-44 - lift} 30 ${-29 - lift + worry / 2}Q4 ${-36 - lift}-22 ${-25 - lift - worry}Z`, brow);
  if (eyes === "happy") return eyebrow + line("M-20 5Q1-15 24 4", INK, 5);
  if (eyes === "shut") return eyebrow + line("M-20 2Q1 15 24 0l5-1", INK, 4.5);
  const lid = -27 * eyes;
  return eyebrow +
    p.solid(`M-21 4C-17 ${lid} 16 ${lid} 25 0C22 20-16 22-21 4Z`, "#fff8ec",
      oval(gaze, 0, 13.5, 17, p.down([0.2, INK], [0.9, iris])), oval(gaze, -1, 6, 8, INK), dot(gaze + 5, 9, 2.2, "#fff", 0.8)) +
    shape(`M-23 5C-20 ${lid - 6} 16 ${lid - 7} 27-5L34-8 26 4C15 ${lid + 2}-16 ${lid + 2}-23 5Z`, INK) + dot(gaze - 5, lid / 3, 3.8, "#fff");
}

/** @param {Picture} p @param {Expression} look @param {Complexion} colours @param {string[]} marks Drawn on the skin. */
export function face(p, look, colours, ...marks) {
  const { skin, shade, lip } = colours;
  const blush = look.blush ?? 0.45;
  return [
    p.solid("M250 170C241 200 246 222 243 244C242 284 274 328 304 338C336 340 388 310 404 264L420 180C404 104 268 100 250 170Z", skin,
      shape("M404 190C396 270 370 316 312 342H430V190Z", shade, 0.45),
      p.glow(362, 277, 44, "#f2566a", blush, 0.6), p.glow(258, 276, 32, "#f2566a", blush, 0.7), ...marks),
    oval(410, 252, 14, 21, skin), line("M406 260q12-8 6-19", shade, 4),
    group("translate(352 241)", eye(p, look, colours, -3)), group("translate(273 241) scale(-.78 .97)", eye(p, look, colours, 2)),
    line("M298 262Q287 276 292 279l8 2", shade, 3.6), MOUTHS[look.mouth](p, lip),
  ].join("");
}
