// Rebuilds the pictures and sounds of the game. Needs rsvg-convert, ImageMagick and ffmpeg.
// Usage: node build.js [part of a path, such as "Wren"]
import { backgrounds, meadow } from "./art/backgrounds.js";
import * as heron from "./art/heron.js";
import * as maud from "./art/maud.js";
import * as wren from "./art/wren.js";
import { Exporter } from "./export.js";
import { effects } from "./sound/effects.js";
import { music, tune } from "./sound/music.js";

const game = new Exporter(new URL("..", import.meta.url), process.argv[2]);
for (const [name, draw] of Object.entries(backgrounds)) game.picture(`backgrounds/${name}`, draw, 64);
for (const [id, { appearances }] of Object.entries({ Wren: wren, Maud: maud, Heron: heron })) {
  for (const [name, draw] of Object.entries(appearances)) game.picture(`characters/${id}/${name}`, draw, 60);
}
for (const [name, play] of Object.entries(music)) game.sound(`audio/${name}`, play, 16);
for (const [name, play] of Object.entries(effects)) game.sound(`audio/${name}`, play, 12);

// The game that `footlight new` copies borrows from this one.
const starter = new Exporter(new URL("../../../src/Footlight.Tools/Template/", import.meta.url), process.argv[2]);
starter.picture("backgrounds/Meadow", meadow, 45);
starter.picture("characters/Wren/Default", wren.appearances.Default, 30);
starter.picture("characters/Wren/Happy", wren.appearances.Grin, 30);
starter.sound("audio/Tune", tune, 10);
