// GSAP's time for one frame of the "tweens" benchmark, in milliseconds.
// Arguments: tweens, frames, seconds a tween lasts, numbers that each tween changes.
import { gsap } from "gsap";

const [count, frames, duration, numbers] = process.argv.slice(2).map(Number);
gsap.ticker.remove(gsap.updateRoot);
const all = value => [{ x: value }, { x: value, y: value }, { x: value, y: value, z: value },
  { x: value, y: value, z: value, w: value }][numbers - 1];
const targets = Array.from({ length: count }, () => all(0.5));
targets.forEach((target, index) => gsap.to(target, { ...all(100 + index), duration, ease: "power1.out" }));

let now = gsap.globalTimeline.time();
const times = [];
for (let frame = 0; frame < 2 * frames; frame++) {
  const start = performance.now();
  gsap.updateRoot((now += 1 / 60), 1000 / 60, frame);
  times.push(performance.now() - start);
}
if (!targets.every((target, index) => target.x > 0.5 && target.x < 100 + index)) throw new Error("The tweens are not running.");
console.log(times.slice(frames).sort((a, b) => a - b)[frames >> 1]);
process.exit(0);
