import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** Encodes pictures and sounds into a game's folder. */
export class Exporter {
  /** @param {URL} folder @param {string} only Paths that do not contain this are left alone. */
  constructor(folder, only = "") {
    this.folder = folder;
    this.only = only;
  }

  /** @param {string} name @param {() => string} draw Returns SVG. @param {number} quality From 0 to 100. */
  picture(name, draw, quality) {
    const png = () => execFileSync("rsvg-convert", { input: draw(), maxBuffer: 1 << 26 });
    const tuning = ["method=6", "alpha-quality=20", "use-sharp-yuv=1", "auto-filter=true"].map((it) => `-define webp:${it}`);
    this.#encode(`${name}.webp`, png, `convert png:- -strip -quality ${quality} ${tuning.join(" ")}`);
  }

  /** @param {string} name @param {() => Float32Array} play Returns mono samples at 48 kHz. @param {number} kilobits */
  sound(name, play, kilobits) {
    const opus = `-c:a libopus -b:a ${kilobits}k -vbr constrained -frame_duration 60 -fflags +bitexact`;
    this.#encode(`${name}.opus`, () => new Uint8Array(play().buffer), `ffmpeg -v error -y -f f32le -ar 48000 -i - ${opus}`);
  }

  /** @param {string} path @param {() => Uint8Array} make @param {string} command Reads its input, and is given the file. */
  #encode(path, make, command) {
    if (!path.includes(this.only)) return;
    const file = fileURLToPath(new URL(path, this.folder));
    const [program, ...options] = command.split(" ");
    mkdirSync(dirname(file), { recursive: true });
    execFileSync(program, [...options, file], { input: make() });
  }
}
