// Maud, the keeper: a greatcoat, a red shawl, and a mug that she never puts down.
import { face } from "./face.js";
import { box, dot, group, line, oval, Picture, shape, times } from "./svg.js";

const COLOURS = { skin: "#c98a68", shade: "#8e5250", iris: "#d89440", brow: "#f1ecf6", lip: "#64283a" };
const [SILVER, GREY, COAT, NIGHT, RED, WINE, GOLD] = ["#f1ecf6", "#a9a2cc", "#34488a", "#1e2454", "#d8506a", "#96305a", "#ffd27d"];

/** @param {Picture} p */
function body(p) {
  const wool = p.down([0, COAT], [1, "#28326c"]);
  return [
    p.solid("M290 380L226 420C210 520 228 600 230 660C214 760 196 860 186 950H530C514 840 480 740 468 660L484 420 396 372Z", wool,
      shape("M420 440C400 600 420 780 450 950H560V440Z", NIGHT, 0.6), line("M296 520C296 700 286 840 280 950", NIGHT, 5),
      box(200, 700, 300, 30, "#3e2440"), line("M280 698h40v34h-40Z", GOLD, 5),
      times(2, (i) => dot(254 - i * 6, 790 + i * 84, 8, GOLD) + dot(334, 794 + i * 84, 9, GOLD))),
    line("M410 728v22", GOLD, 4), line("M396 764a14 14 0 1 0 28 0a14 14 0 1 0-28 0M404 778l-8 52h-12m14-14h-10M418 778l10 44h11", GOLD, 4.5),
    shape("M226 430C196 480 176 570 172 630C176 676 230 676 270 650L250 520Z", "#2c3a78"),
    p.solid("M470 430C510 490 526 580 520 636C510 690 420 680 310 640L326 570 432 590 420 480Z", wool,
      shape("M300 622C420 660 500 660 500 520L560 520V720H300Z", NIGHT, 0.6), line("M352 570l-16 80M368 574l-16 80", GOLD, 5)),
    p.solid("M300 320H398C410 340 412 370 408 400H290Z", "#f3dfc4", times(9, (i) => line(`M${302 + i * 13} 320v80`, "#c8a8a0", 3)), oval(344, 344, 70, 26, COLOURS.shade, 0.5)),
    p.solid("M294 366C250 384 214 400 202 440L180 530C230 520 280 490 310 452C360 520 450 566 534 570L502 446C490 400 440 378 398 356C380 400 330 420 294 366Z",
      p.down([0, "#ea6a70"], [1, RED]), shape("M440 380C470 440 470 520 460 580H560V380Z", WINE, 0.5),
      line("M310 446C360 440 410 410 424 376M330 462C390 466 440 440 462 404M304 444C280 430 266 410 264 390", WINE, 4, 0.8),
      line("M184 508C230 498 270 472 298 440M326 446C372 504 450 544 530 548", GOLD, 4)),
    times(13, (i) => line(`M${332 + i * 16.4} ${476 + 92 * Math.sin((i / 12) * 1.5)}v20`, RED, 4)),
    dot(310, 440, 15, GOLD), dot(310, 440, 8, "#2a9a9c"),
    line("M226 566C194 560 194 608 228 604", "#f3dfc4", 9),
    p.solid("M224 548H296V612Q294 630 276 630H244Q226 630 224 612Z", "#fff4e0", box(220, 560, 80, 9, "#2a9a9c"), box(278, 540, 30, 100, "#c8a8a0", 0.5)),
    oval(260, 548, 36, 7, "#e0c4b0"), oval(260, 549, 30, 4.5, "#6e3a38"),
    shape("M326 576C310 566 296 560 284 564C278 570 286 576 294 580L256 582C246 586 244 610 252 622C270 636 296 638 312 634Z", COLOURS.skin),
    line("M252 596h30M252 609h30M258 621h24", COLOURS.shade, 2.6),
    line("M250 530C230 506 266 494 250 466M270 528C260 512 280 504 274 490", "#fff", 5, 0.4),
  ].join("");
}

/** @param {Picture} p @param {import("./face.js").Expression} look */
function head(p, look) {
  const wrinkles = line("M338 268q16 5 30-3M262 268q9 4 18 0M338 286q9 8 8 20M286 288q-5 7-2 15M386 246l8 4", COLOURS.shade, 2.2, 0.6);
  return [
    face(p, look, COLOURS, wrinkles),
    line("M320 242a33 31 0 1 0 66 0a33 31 0 1 0-66 0M242 242a26 30 0 1 0 52 0a26 30 0 1 0-52 0M294 238q13-9 26 0M386 236l22-4", GOLD, 3.2),
    p.solid(`M244 226C214 196 216 130 270 104C330 70 430 92 450 166C460 206 446 250 424 280C430 250 422 226 402 234C380 200 320 196 288 152
      C262 170 248 196 244 226Z`, p.across([0.3, SILVER], [1, "#c4bcdc"]),
    line("M288 150C320 170 400 170 436 220M292 138C340 130 410 140 444 186M286 128C310 100 370 100 410 122M280 142C250 146 234 170 234 196", GREY, 3.4)),
    line("M411 272v12", GOLD, 2.5), oval(411, 291, 5, 8, "#2a9a9c"),
  ].join("");
}

/** @param {import("./face.js").Expression} look */
function maud(look) {
  const p = new Picture(720, 950);
  const pose = `translate(4 22) rotate(${look.tilt ?? 0} 340 330)`;
  const bun = line("M366 34L506 140", GOLD, 6) + dot(366, 34, 9, RED) +
    p.solid("M370 100a56 52 0 1 0 112 0a56 52 0 1 0-112 0", "#d4cce6", line("M384 80C420 60 466 90 460 140M400 56C450 56 480 90 474 120", GREY, 3.4));
  return p.toSvg(p.rimLit(undefined, undefined, group(pose, bun), body(p), group(pose, head(p, look))));
}

export const appearances = {
  Default: () => maud({ eyes: 0.62, lift: 6, worry: -4, mouth: "wry", blush: 0.3 }),
  Stricken: () => maud({ eyes: 1, lift: 7, worry: 8, mouth: "frown", blush: 0.2, tilt: 2 }),
  Quiet: () => maud({ eyes: "shut", lift: 2, worry: 7, mouth: "flat", blush: 0.3, tilt: -6 }),
  Smile: () => maud({ eyes: "happy", lift: 5, worry: 4, mouth: "smile", blush: 0.6, tilt: 4 }),
};
