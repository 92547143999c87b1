// Wren, the ferry pilot: a yellow oilskin, and everything else in the wind.
import { face } from "./face.js";
import { dot, group, line, oval, Picture, shape, times } from "./svg.js";

const COLOURS = { skin: "#ffd3b0", shade: "#de9080", iris: "#2fb0a4", brow: "#8e2c3c", lip: "#a8444c" };
const [HAIR, HAIR_SHADE, FOLD, TEAL, DEEP, NAVY] = ["#e85a48", "#a8324a", "#d0782f", "#2a9a9c", "#1a6478", "#232650"];

/** @param {Picture} p */
function body(p) {
  const oilskin = p.down([0, "#ffd25a"], [1, "#eda03a"]);
  return [
    p.solid("M390 350C470 330 510 380 570 372S660 330 700 346L684 372 706 398C650 392 620 440 556 436S450 400 390 400Z", TEAL,
      shape("M390 385C480 370 520 430 600 412L560 450 390 420Z", DEEP), line("M636 330l16 90M660 325l14 90", "#fbe8c8", 9)),
    shape("M228 820H462L470 950H358L344 890 332 950H226Z", NAVY),
    p.solid("M250 400C212 410 198 450 190 500L160 630C158 670 190 720 226 752L262 690 228 634 262 520Z", oilskin,
      shape("M236 440L208 630 246 740 290 700V440Z", FOLD, 0.75), line("M170 636l30 4", FOLD, 4)),
    p.solid("M290 372L238 404C222 470 218 510 236 570C244 640 212 740 192 862C290 892 420 890 512 850C490 740 444 660 440 600L466 410 390 366Z", oilskin,
      shape("M424 440C396 560 410 700 446 890H540V440Z", FOLD, 0.6),
      shape("M276 390C268 520 290 660 270 890H334C338 700 338 540 362 390Z", NAVY),
      p.solid("M276 390C268 520 286 640 280 760H337C338 660 338 540 362 390Z", "#fbe8c8", times(9, (i) => line(`M260 ${462 + i * 34}q50 14 100 0`, NAVY, 12))),
      line("M274 400C266 520 288 660 268 880M364 400C340 540 340 700 336 886", FOLD, 5),
      times(4, (i) => line(`M${362 - i * 3} ${540 + i * 72}h20`, "#6e3a38", 9)),
      shape("M240 400Q330 500 450 400V370H240Z", FOLD, 0.5), line("M200 842C290 870 420 868 506 830", FOLD, 3)),
    p.solid("M430 396C480 398 500 440 516 490L566 610C574 650 520 710 462 762L412 712 486 624 428 520Z", oilskin,
      shape("M500 430L540 624 440 744 470 790 600 640Z", FOLD, 0.55), line("M486 624l34-8M488 622l20-28", FOLD, 4),
      line("M428 692l54 54", FOLD, 4)),
    line("M402 702L466 770", "#b05e2c", 11),
    shape("M318 300H384L392 380H310Z", COLOURS.shade),
    p.solid("M282 348C320 368 372 356 402 326C428 340 436 372 428 392C386 432 304 440 266 402C260 380 268 358 282 348Z", TEAL,
      line("M270 378C320 404 384 390 426 352", DEEP, 6), shape("M260 402C320 428 390 410 436 372V450H260Z", DEEP, 0.7)),
    p.solid("M262 396L316 414C306 470 312 520 300 572L240 560C256 500 248 450 262 396Z", TEAL,
      shape("M250 396L320 414V440L250 420Z", DEEP), line("M236 514l76 14M236 536l76 14", "#fbe8c8", 9)),
    times(6, (i) => line(`M${244 + i * 10.5} ${560 + i * 2}l-3 18`, TEAL, 5)),
  ].join("");
}

/** @param {Picture} p @param {import("./face.js").Expression} look */
function head(p, look) {
  const freckles = [[338, 275], [350, 281], [361, 274], [372, 280], [262, 275], [272, 280]].map(([x, y]) => dot(x, y, 1.8, "#c8705c"));
  return [
    face(p, look, COLOURS, ...freckles, shape("M236 150H420V226L384 206 330 200 296 214 270 196 236 226Z", COLOURS.shade, 0.4)),
    p.solid(`M240 140C212 180 214 240 232 276C226 296 218 304 208 310C244 304 250 260 248 222C254 206 262 192 272 180C274 196 282 210 296 218
      C294 204 298 190 306 178C320 198 344 208 368 208C360 200 354 190 352 180C366 198 380 208 394 214C400 250 398 284 382 314
      C404 302 412 270 410 232C430 226 444 210 446 180L400 110Z`, p.down([0.2, "#d2464a"], [0.6, HAIR], [1, "#ff8a5c"]),
    line("M246 176q-16 30-14 62M320 168q8 14 20 22M384 176q14 16 22 40", "#ffac74", 4, 0.8)),
    p.solid("M230 142C226 84 290 46 356 52C420 56 466 110 452 178Z", DEEP,
      times(7, (i) => line(`M${254 + i * 30} 170Q${240 + i * 34} 90 ${330 + i * 12} 46`, NAVY, 3, 0.35)), shape("M410 50Q440 110 410 180H480V50Z", NAVY, 0.35)),
    p.solid("M226 132C290 100 390 116 456 160C464 172 460 192 450 200C386 156 292 144 228 172C218 162 218 142 226 132Z", TEAL,
      times(15, (i) => line(`M${234 + i * 15.5} 100l${-i * 0.7} 110`, DEEP, 3, 0.55))),
    oval(408, 274, 5, 5, "#ffd25a"),
  ].join("");
}

/** @param {import("./face.js").Expression} look */
function wren(look) {
  const p = new Picture(720, 950);
  const pose = `rotate(${look.tilt ?? 0} 340 330)`;
  const backHair = p.solid(`M250 150C220 220 236 300 262 336C250 346 238 348 226 346C270 376 400 370 450 340C490 350 530 336 546 306
    C526 314 508 310 498 300C540 298 570 270 574 236C556 254 534 254 518 244C496 226 490 180 446 160Z`,
  p.across([0.3, HAIR_SHADE], [0.75, HAIR], [1, "#ff8a5c"]), line("M440 220C460 270 490 284 530 276M430 280C446 314 470 326 500 326", HAIR_SHADE, 4));
  return p.toSvg(p.rimLit(undefined, undefined, group(pose, backHair), body(p), group(pose, head(p, look))));
}

export const appearances = {
  Default: () => wren({ eyes: 0.9, lift: 0, worry: 0, mouth: "smile", tilt: 3 }),
  Grin: () => wren({ eyes: "happy", lift: 2, worry: 1, mouth: "grin", blush: 0.7, tilt: 6 }),
  Worried: () => wren({ eyes: 0.72, lift: -2, worry: 8, mouth: "frown", tilt: -3 }),
  Surprised: () => wren({ eyes: 1.1, lift: 5, worry: 3, mouth: "round" }),
};
