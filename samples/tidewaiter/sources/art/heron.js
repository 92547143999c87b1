// The Tidewaiter: a heron in the cape of a customs officer.
import { lantern } from "./scenery.js";
import { at, box, dot, group, line, Picture, shape, times } from "./svg.js";

const [WHITE, BLUE, INK, CAPE, NIGHT, GOLD] = ["#f4f6f0", "#9db8d0", "#161838", "#4c3a84", "#2a2258", "#ffd27d"];

/** @param {Picture} p */
function body(p) {
  const feathers = times(5, (i) =>
    group(`rotate(${i * 13 - 14} 290 690)`, shape("M310 660C260 650 190 660 150 688C200 700 270 706 310 700Z", i % 2 ? BLUE : "#c8dae4")));
  return [
    line("M196 950V430C196 350 104 350 104 410", "#7a4a48", 10),
    p.solid("M350 450C300 480 280 560 274 660L252 950H620C600 800 570 640 540 540C520 480 480 450 440 436Z", p.down([0, CAPE], [1, NIGHT]),
      shape("M470 500C480 660 500 820 506 950H660V500Z", INK, 0.4), shape("M340 480L312 950H390L400 480Z", "#1a6478"),
      line("M340 480L312 950M400 480L390 950", GOLD, 3.5), times(4, (i) => dot(360 - i * 3, 700 + i * 66, 7, GOLD))),
    line("M330 640L520 800", "#7a4a48", 13),
    group("rotate(-8 520 830)", box(470, 752, 70, 50, "#fff4d2"), box(510, 762, 66, 50, "#f3b8a0"), box(450, 786, 146, 112, "#8e5250", 1, 14),
      shape("M450 796H596V840Q523 872 450 840Z", "#6a3848"), dot(523, 852, 9, GOLD)),
    feathers,
    p.solid("M346 440C290 470 256 560 240 664Q290 690 340 650L372 520 400 650Q500 706 606 650C580 540 540 460 446 430Z", p.down([0, "#6650a4"], [1, CAPE]),
      shape("M480 440C510 520 520 600 516 700H640V440Z", NIGHT, 0.5), line("M244 646Q290 672 342 632M398 632Q500 688 600 632", GOLD, 4),
      line("M450 510q14 70 10 130M310 530q-16 50-20 110", NIGHT, 4, 0.6)),
    shape("M340 470L312 392Q400 372 486 372L462 470Z", "#96305a"),
    p.solid("M372 170C440 150 470 210 446 270C428 316 400 340 404 380L426 470 376 600 340 480C322 420 326 360 358 310C380 274 396 246 366 232Z",
      p.across([0.3, WHITE], [1, BLUE]), times(7, (i) => line(`M${374 - Math.sin(i * 0.42) * 32} ${300 + i * 26}l-4 13`, INK, 4.5, 0.75))),
    shape(`M340 470C330 520 332 560 322 596C344 574 350 556 354 540C356 580 362 610 372 640C380 600 384 570 388 544
      C394 566 400 580 412 594C410 540 420 500 414 470L374 490Z`, WHITE),
    shape("M312 392L296 440 342 500C330 460 326 430 312 392ZM486 372L500 440 404 506C420 450 440 400 486 372Z", CAPE),
    line("M312 392L296 440 342 500M486 372L500 440 404 506", GOLD, 3.5), line("M338 502Q372 540 410 506", GOLD, 4), dot(338, 502, 9, GOLD), dot(410, 506, 9, GOLD),
  ].join("");
}

/** @param {Picture} p @param {number} lid How far the eyelid is down, from 0 to 1. @param {number} gape Degrees of open beak. */
function head(p, lid, gape) {
  const eye = lid === 1
    ? line("M324 188q15-15 30 0", INK, 4.5)
    : p.solid("M323 184a16 16 0 1 0 32 0a16 16 0 1 0-32 0", GOLD, dot(335, 185, 8, INK), dot(332, 183, 2.6, "#fff"),
      box(320, 166, 40, 2 + lid * 32, BLUE), line(`M320 ${168 + lid * 32}h40`, INK, 4));
  return [
    shape("M400 150C480 140 540 170 590 250C530 196 480 180 420 184ZM410 176C480 186 520 230 534 296C500 236 466 212 416 204Z", INK),
    group(`rotate(${-gape} 310 212)`, shape("M310 204L130 226Q220 236 320 228Z", "#dc8a3c")),
    p.solid("M286 186C306 146 350 128 396 138C440 148 456 180 448 214C420 252 350 244 304 226Z", p.across([0.6, WHITE], [1, BLUE]),
      shape("M340 164C380 150 420 150 460 150V204C420 196 390 176 352 178Z", INK)),
    shape("M296 178C240 188 170 208 116 226L318 212Q316 190 296 178Z", p.across([0, "#f08c48"], [1, GOLD])), line("M256 198l20-3", "#a8523c", 3),
    eye, line("M316 184a23 23 0 1 0 46 0a23 23 0 1 0-46 0", "#c08a3c", 3.4), line("M350 205C362 250 396 250 392 206", "#c08a3c", 2),
    group("rotate(4 360 140)", shape("M312 146L298 84Q366 56 436 82L424 146Z", CAPE), shape("M308 126H428L424 148H312Z", INK),
      line("M309 124H427", GOLD, 4), shape("M316 140Q280 144 258 164Q310 164 360 146Z", INK), dot(332, 100, 10, GOLD)),
  ].join("");
}

/** @param {number} lid @param {number} gape @param {number} tilt */
function heron(lid, gape, tilt) {
  const p = new Picture(720, 950);
  const figure = p.rimLit(undefined, undefined, body(p), group(`rotate(${tilt} 410 210)`, head(p, lid, gape)));
  return p.toSvg(figure, at(104, 408, 1.05, lantern(p, INK, "#a8f0d4", 1)));
}

export const appearances = {
  Default: () => heron(0.4, 0, -3),
  Curious: () => heron(0, 0, -16),
  Pleased: () => heron(1, 7, 10),
};
