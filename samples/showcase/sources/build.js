// Rebuilds the showcase's assets: some are drawn here, and the rest are taken from The Tidewaiter.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { Exporter } from "../../tidewaiter/sources/export.js";
import { WING_BEATS, candle, cat, diamonds, gull, jellyfish, pin, star, svg } from "./art.js";

const game = new URL("../", import.meta.url), exporter = new Exporter(game);
const borrowed = (/** @type {string} */ path) => fileURLToPath(new URL(`../tidewaiter/${path}`, game));

/** @param {string} path */
function own(path) {
  const file = fileURLToPath(new URL(path, game));
  mkdirSync(dirname(file), { recursive: true });
  return file;
}

for (const name of ["Quay", "Office", "Dawn", "Crossing"]) cpSync(borrowed(`backgrounds/${name}.webp`), own(`backgrounds/${name}.webp`));
for (const name of ["Harbour", "Customs", "Waves", "Bell", "Chime", "Stamp"]) cpSync(borrowed(`audio/${name}.opus`), own(`audio/${name}.opus`));
cpSync(borrowed("audio/Chime.opus"), own("voice/Sound/chime.opus"));
cpSync(borrowed("backgrounds/Lamp.webp"), own("backgrounds/CG/Lamp.webp"));
for (const name of ["Wren", "Maud"]) {
  cpSync(borrowed(`characters/${name}`), own(`characters/${name}`), { recursive: true });
  execFileSync("convert", [borrowed(`characters/${name}/Default.webp`), "-crop", "460x460+130+30", "+repage", "-resize", "200x200",
    "-background", "#4a3d73", "-flatten", own(`avatars/${name}.webp`)]);
}

for (const [layer, drawing] of Object.entries(cat)) exporter.picture(`characters/Cat/${layer}`, () => svg(500, 800, drawing), 90);
exporter.picture("characters/Gull", () => svg(300 * WING_BEATS.length, 200, gull), 90);
exporter.picture("icons/Star", () => svg(64, 64, star), 90);
exporter.picture("buttons/Pin", () => svg(140, 140, pin), 90);
exporter.picture("masks/Diamonds", () => svg(480, 270, diamonds), 90);
writeFileSync(own("characters/Gull.json"), `${JSON.stringify({
  frames: WING_BEATS.map((_, i) => ({ frame: { x: i * 300, y: 0, w: 300, h: 200 }, duration: 110 })),
  meta: { frameTags: [{ name: "Default", from: 0, to: WING_BEATS.length - 1 }, { name: "Glide", from: 1, to: 1 }] },
})}\n`);

/** @param {string} path @param {(turn: number) => string} draw @param {number} frames @param {string[]} encoding */
function film(path, draw, frames, encoding) {
  const folder = mkdtempSync(`${tmpdir()}/frames`);
  for (let i = 0; i < frames; i++) execFileSync("rsvg-convert", ["-o", `${folder}/${i}.png`], { input: draw(i / frames) });
  execFileSync("ffmpeg", ["-v", "error", "-y", "-framerate", "12", "-i", `${folder}/%d.png`, ...encoding, "-fflags", "+bitexact", own(path)]);
  rmSync(folder, { recursive: true });
}

film("characters/Candle.webp", (turn) => svg(160, 280, candle(turn)), 12, ["-c:v", "libwebp_anim", "-lossless", "1", "-loop", "0"]);
film("characters/Jellyfish.webm", (turn) => svg(256, 320, jellyfish(turn)), 24, ["-c:v", "libvpx-vp9", "-pix_fmt", "yuva420p", "-crf", "36", "-b:v", "0"]);

// The camera drifts in and back out, so that the video loops with no jump.
const drift = "scale=3840:-1,zoompan=z='1.1-0.1*cos(on/96*2*PI)':x='iw/2-iw/zoom/2':y='ih/2-ih/zoom/2':d=96:s=960x540:fps=24";
execFileSync("ffmpeg", ["-v", "error", "-y", "-i", borrowed("backgrounds/Stars.webp"), "-vf", drift, "-pix_fmt", "yuv420p",
  "-c:v", "libvpx-vp9", "-crf", "44", "-b:v", "0", "-cpu-used", "5", "-fflags", "+bitexact", own("movies/Stars.webm")]);
cpSync(own("movies/Stars.webm"), own("backgrounds/Stars.webm"));
