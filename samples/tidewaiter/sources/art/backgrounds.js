// The backgrounds, 1920 by 1080. The dialogue box covers the bottom quarter, so what matters stays above y = 800.
import { boat, cloud, FLAME, glitter, gulls, LAMP, lantern, lighthouse, stars, terrace } from "./scenery.js";
import { at, box, dice, dot, group, line, oval, Picture, shape, times } from "./svg.js";

const DUSK = {
  sky: ["#171a45", "#45307a", "#b4528a", "#f8866f", "#ffd090"], sea: ["#ee8f80", "#7d4483", "#1c1c4a"], sun: "#fff0c0",
  cloud: ["#6b3a84", "#f58a80"], hills: ["#a9548a", "#6f3c80"], town: ["#573577", "#402a66", "#2e2257"], ink: "#16143a",
};
const DAWN = {
  sky: ["#4a86b0", "#86bcc8", "#e6dcc4", "#ffd2a4", "#fff0c4"], sea: ["#ffe2b8", "#7fb4bc", "#2c5c80"], sun: "#fffdf0",
  cloud: ["#d7e2dc", "#fff2dc"], hills: ["#c3bcba", "#8ba2b2"], town: ["#7f97ae", "#627c9c", "#476186"], ink: "#263a5e",
};

/** @param {typeof DUSK} colours */
function harbour(colours) {
  const p = new Picture(1920, 1080);
  const { sky, sea, sun, hills, town, ink } = colours;
  const isDusk = colours === DUSK;
  const lit = isDusk ? 0.55 : 0.06;
  const cloudPaint = p.down([0, colours.cloud[0]], [1, colours.cloud[1]]);
  const bulbs = times(13, (index) => {
    const t = (index + 0.5) / 13;
    const [x, y] = [1920 - 760 * t, 190 * (1 - t) ** 2 + 2 * t * (1 - t) * 230 - 20 * t * t + 10];
    return isDusk ? p.glow(x, y, 56, LAMP, 0.8) + dot(x, y, 7, FLAME) : shape(`M${x - 17} ${y - 12}l34 4-19 40Z`, index % 2 ? "#f8866f" : LAMP);
  });
  return p.toSvg(
    box(0, 0, 1920, 642, p.down([0, sky[0]], [0.3, sky[1]], [0.6, sky[2]], [0.83, sky[3]], [1, sky[4]])),
    isDusk ? stars(110, 300) : "",
    p.glow(900, 600, 760, sun, 0.7, 0.6), dot(900, 596, 104, p.down([0, sun], [1, sky[4]])),
    cloud(180, 300, 520, cloudPaint, 0.75), cloud(1300, 400, 560, cloudPaint, 0.8), cloud(640, 470, 300, cloudPaint, 0.7),
    cloud(1090, 560, 330, colours.cloud[1], 0.7), gulls(720, 340, town[1]),
    shape("M1240 642Q1400 590 1500 604T1720 560 1920 540V642Z", hills[0]), shape("M1520 642Q1680 600 1780 606T1920 586V642Z", hills[1]),
    box(0, 640, 1920, 440, p.down([0, sea[0]], [0.3, sea[1]], [1, sea[2]])),
    glitter(960, 650, sea[2], 900, 420, 50, 0.2), glitter(900, 640, sun, 110, 380, 70), glitter(1070, 668, town[1], 90, 110, 22, 0.6),
    at(1070, 644, 0.72, lighthouse(p, { rock: town[1], wall: "#ffe3d0", band: "#d8506a", shade: town[0] }, isDusk)),
    shape("M0 270Q200 300 380 450T760 650H0Z", hills[1]),
    shape("M150 420V250L178 150 206 250V420Z", town[0]), dot(178, 280, 13, LAMP),
    terrace(4, 420, (x) => 420 + x * 0.36, town[0], town[1], 0.66, lit),
    terrace(9, 560, (x) => 530 + x * 0.22, town[1], town[2], 0.8, lit),
    terrace(21, 560, (x) => 668 + x * 0.02, town[2], ink, 1, lit),
    shape("M0 690H740V716L700 742H0Z", ink), isDusk ? glitter(150, 746, LAMP, 80, 170, 20, 0.5) + glitter(470, 746, LAMP, 70, 170, 20, 0.5) : "",
    at(790, 790, 0.8, boat(ink, isDusk ? "#e2646e" : "#fff6e4")), at(1500, 690, 0.34, boat(town[1], colours.cloud[1])),
    shape("M0 960L1920 900V1080H0Z", ink), times(8, (index) => box(60 + index * 250, 880 - index * 8, 34, 110, ink, 1, 10)),
    times(7, (index) => line(`M${77 + index * 250} ${900 - index * 8}q125 60 250-8`, ink, 6)),
    line("M1920 190Q1540 230 1160-20", ink, 3), bulbs,
    line("M1850 920V330Q1850 270 1800 270T1750 310", ink, 13), at(1750, 308, 1.1, lantern(p, ink, LAMP, isDusk ? 260 : 1)),
  );
}

function office() {
  const p = new Picture(1920, 1080);
  const roll = dice(8);
  const [wood, dark] = ["#5a3157", "#1d1436"];
  const pigeonholes = (/** @type {number} */ left) => box(left - 14, 86, 570, 700, p.down([0, "#38224c"], [1, "#7a4058"])) + times(35, (index) => {
    const [x, y] = [left + (index % 5) * 111, 102 + Math.floor(index / 5) * 96];
    const letters = times(Math.floor(roll(0, 4.6)), (n) =>
      group(`rotate(${roll(2, 16)} ${x + 12 + n * 17} ${y + 82})`,
        box(x + 8 + n * 17, y + 20, 11, 62, ["#f3cfa6", "#d98f7c", "#5f9aa4", "#e5b08c"][Math.floor(roll(0, 4))], 0.25 + y / 900)));
    return box(x, y, 98, 82, dark, 0.85, 4) + letters + box(x + 36, y + 85, 26, 7, LAMP, 0.4);
  });
  const arch = "M690 700V360A270 270 0 0 1 1230 360V700Z";
  const parcel = (/** @type {string} */ fill) => box(0, -100, 150, 100, fill, 1, 5) + line("M75-98V-2M2-50H148", dark, 4, 0.5);
  return p.toSvg(
    box(0, 0, 1920, 1080, p.down([0, dark], [0.7, "#472a55"])), pigeonholes(50), pigeonholes(1328), line(arch, wood, 48),
    p.solid(arch, p.down([0, DUSK.sky[1]], [0.4, DUSK.sky[2]], [0.65, DUSK.sky[3]], [0.8, DUSK.sky[4]]),
      stars(120, 300), cloud(700, 400, 300, "#ffb08c", 0.6), p.glow(800, 590, 300, FLAME, 0.8),
      box(690, 590, 540, 120, p.down([0, DUSK.sea[0]], [1, DUSK.sea[1]])), glitter(800, 590, FLAME, 50, 100, 20),
      at(1050, 590, 0.42, lighthouse(p, { rock: DUSK.town[1], wall: "#ffe3d0", band: "#d8506a", shade: DUSK.town[0] }))),
    line("M960 700V360M690 360H1230M860 360A100 100 0 0 1 1060 360M890 290L770 170M1030 290L1150 170M960 260V90", dark, 10),
    box(650, 700, 620, 26, "#8a4c5e", 1, 6), box(0, 790, 1920, 290, p.down([0, "#b8655e"], [0.25, "#6c3858"], [1, dark])),
    shape("M700 790H1220L1460 1080H460Z", p.down([0, LAMP, 0.45], [1, LAMP, 0])),
    at(110, 812, 1.2, parcel("#b9705e")), at(150, 692, 0.8, parcel("#3f7484")), at(1660, 812, 1.1, parcel("#94506a")),
    shape("M730 700C716 660 736 636 750 622C738 606 740 590 742 572L756 586H770L784 572C788 596 786 610 778 622C800 650 806 680 798 700Z", dark),
    line("M796 694C840 700 826 750 846 764", dark, 10),
    p.glow(1000, 810, 220, LAMP, 0.8, 0.4), group("translate(920 790) skewX(-24)", box(0, 0, 170, 54, FLAME, 1, 3),
      line("M2 2L85 32 168 2", "#d9a47c", 2.5), oval(85, 32, 12, 7, "#d8506a")),
    [400, 1520].map((x) => line(`M${x} 0V190`, dark, 5) + p.glow(x, 270, 480, "#ffab66", 0.65) + dot(x, 256, 24, FLAME) +
      shape(`M${x - 88} 256Q${x - 70} 190 ${x} 184Q${x + 70} 190 ${x + 88} 256Z`, "#1f5566") + line(`M${x - 86} 256h172`, LAMP, 4)).join(""),
  );
}

function crossing() {
  const p = new Picture(1920, 1080);
  const ink = "#08162e";
  const ruin = (/** @type {string} */ fill) => shape(
    "M0 0V-330L30-350V-400L70-392 96-420 170-410 190-380 300-386 330-340 400-330 420-270 470-250 480-160 500 0H430V-150Q424-250 350-286Q276-250 270-150V0H220V-170Q214-280 140-322Q66-280 60-170V0Z", fill);
  const reflection = p.down([0, ink, 0], [1, ink, 0.55]);
  const arches = (/** @type {string} */ fill) => ruin(fill) + group("scale(1 -.55)", ruin(reflection));
  const roll = dice(5);
  const reeds = (/** @type {number} */ x) => times(18, (index) => {
    const [foot, lean, top] = [x + roll(-130, 130), roll(-70, 70), roll(620, 900)];
    return shape(`M${foot} 1080Q${foot} ${top + 140} ${foot + lean} ${top}Q${foot + 10} ${top + 160} ${foot + 14} 1080Z`, ink) +
      (index % 3 ? "" : line(`M${foot + lean} ${top}l${-lean / 5} 42`, ink, 13));
  });
  return p.toSvg(
    box(0, 0, 1920, 642, p.down([0, "#0a1535"], [0.5, "#16416a"], [0.85, "#3a8c98"], [1, "#86ccbc"])), stars(170, 480, 11),
    p.glow(960, 300, 640, "#b8f4dc", 0.7), dot(960, 300, 210, "#d8fbe8", 0.07),
    p.solid("M810 300a150 150 0 1 0 300 0a150 150 0 1 0-300 0", p.down([0, "#fffbe0"], [1, "#c4eedc"]),
      [[910, 250, 34], [1020, 330, 46], [940, 380, 20], [1010, 220, 16], [860, 330, 14]].map(([x, y, r]) => dot(x, y, r, "#8cc8c0", 0.25)).join("")),
    cloud(980, 430, 460, p.down([0, "#9ad8cc"], [1, "#2f7890"]), 0.9), cloud(380, 330, 440, p.down([0, "#4d98a4"], [1, "#1b4c72"]), 0.85),
    box(0, 640, 1920, 440, p.down([0, "#5cb0ac"], [0.25, "#1c5674"], [1, "#0a1836"])),
    at(770, 638, 0.26, lighthouse(p, { rock: "#24607c", wall: "#bfe4dc", band: "#4a7c94", shade: "#24607c" })),
    at(520, 652, 0.5, arches("#2a7088")), group("translate(1560 660) scale(-.6 .6)", arches("#226280")),
    glitter(960, 640, "#f0fce0", 130, 420, 80), glitter(900, 660, ink, 900, 400, 40, 0.25),
    p.glow(500, 650, 700, "#bdf0e0", 0.5, 0.09), p.glow(1500, 660, 700, "#bdf0e0", 0.5, 0.09),
    at(-30, 750, 1.35, arches("#0f3052")), group("translate(2030 770) scale(-1.2 1.45)", arches("#0d2848")),
    [[159, 316, 90], [442, 364, 50], [1862, 304, 110], [1610, 356, 60]].map(([x, y, drop]) =>
      line(`M${x} ${y}v${drop}`, ink, 3) + at(x, y + drop, 0.62, lantern(p, ink)) + glitter(x, 790, LAMP, 34, 170, 16, 0.6)).join(""),
    times(16, () => {
      const [x, y] = [roll(300, 1600), roll(690, 880)];
      return p.glow(x, y, 50, LAMP, 0.5) + at(x, y, (y - 600) / 260, shape("M-26-6H26L15 6H-15ZM-11-7L0-22 11-7Z", FLAME));
    }),
    reeds(60), reeds(1870),
  );
}

function lampRoom() {
  const p = new Picture(1920, 1080);
  const [iron, brass] = ["#161232", "#b9713f"];
  const lens = "M880 110H1040C1130 170 1180 280 1180 400S1140 610 1090 670H830C780 610 740 520 740 400S790 170 880 110Z";
  return p.toSvg(
    box(0, 0, 1920, 1080, p.down([0, "#121640"], [0.55, "#35397a"], [0.56, "#1b2156"], [1, iron])), stars(90, 400, 6),
    cloud(60, 420, 560, "#4a4388", 0.7), cloud(1320, 330, 600, "#403c80", 0.7),
    shape("M0 500Q200 500 420 606H0Z", "#1a1948"), at(20, 500, 0.3, terrace(2, 1000, (x) => 150 + x * 0.2, "#241f54", "#1a1948", 1, 0.7)),
    glitter(170, 612, LAMP, 90, 90, 18, 0.4), glitter(1620, 612, "#7a78c0", 260, 110, 20, 0.4),
    shape("M960 370L0 150V520L960 430Z", p.across([0, LAMP, 0.04], [1, LAMP, 0.55])),
    shape("M960 370L1920 150V520L960 430Z", p.across([0, LAMP, 0.55], [1, LAMP, 0.04])),
    [60, 330, 690, 1230, 1590, 1860].map((x) => line(`M${x} 800V120Q${x} 0 ${(x + 960) / 2}-90`, iron, 20) +
      line(`M${x + (x < 960 ? 9 : -9)} 740V140`, brass, 3, 0.8)).join(""),
    shape("M0 0H1920V170Q960-20 0 170Z", iron), line("M0 170Q960-20 1920 170", brass, 5),
    shape("M0 720Q960 790 1920 720V1080H0Z", p.down([0, "#55304e"], [1, iron])), line("M0 720Q960 790 1920 720", brass, 12),
    times(31, (index) => dot(index * 64, 750 + 35 * (1 - (index / 15 - 1) ** 2), 4, brass)),
    p.glow(960, 400, 900, "#ff9d5c", 0.75), p.glow(960, 900, 700, "#ff9d5c", 0.5, 0.25),
    shape("M820 670H1100L1060 730H1020V830L1110 900H810L900 830V730H860Z", p.across([0, "#4a2844"], [0.35, brass], [1, "#38203e"])),
    p.solid(lens, p.across([0, "#e08a4a"], [0.5, "#ffdf94"], [1, "#d67a48"]),
      times(18, (index) => {
        const d = `M730 ${128 + index * 32}q230 ${(index - 8.5) * 6} 460 0`;
        return line(d, "#a8523c", 5, 0.55) + group("translate(0 8)", line(d, FLAME, 7, 0.6));
      }),
      times(6, (index) => dot(960, 400, 168 - index * 25, "#d98444", 0.9) + dot(960, 398, 164 - index * 25, p.down([0, FLAME], [1, "#ffc56e"]))),
      line("M910 110C740 260 750 540 870 670M1010 110C1180 260 1170 540 1050 670", "#8a4638", 8)),
    line(lens, "#8a4638", 10), shape("M866 114Q960 20 1054 114Z", brass), box(810, 660, 300, 22, brass, 1, 8),
    p.glow(960, 400, 330, "#fff", 1), p.glow(960, 400, 760, FLAME, 0.9, 0.025),
  );
}

function starlight() {
  const p = new Picture(1920, 1080);
  const roll = dice(77);
  const ink = "#080b24";
  const galaxy = group("rotate(-24 960 330)",
    p.glow(960, 330, 1500, "#6a58d0", 1, 0.36), p.glow(760, 340, 760, "#ee86b0", 0.85, 0.28), p.glow(1350, 310, 620, "#6cd8dc", 0.7, 0.28),
    p.glow(860, 335, 480, FLAME, 0.7, 0.13), times(7, (index) => p.glow(330 + index * 200, 335 + roll(-22, 22), 220, "#1a1650", 0.6, 0.12)),
    times(420, () => dot(roll(-100, 2000), 330 + roll(-1, 1) * roll(0, 190), roll(0.8, 1.8), "#fff", roll(0.4, 1))));
  return p.toSvg(
    box(0, 0, 1920, 702, p.down([0, "#070a28"], [0.6, "#1a2060"], [1, "#3a5490"])), galaxy, stars(260, 720, 19),
    shape("M300 110L520 200 518 204Z", p.across([0, FLAME, 0], [1, FLAME])),
    box(0, 700, 1920, 380, p.down([0, "#2e4684"], [0.3, "#141a4c"], [1, ink])), glitter(700, 700, "#b89ce0", 380, 320, 60, 0.35),
    shape("M0 540Q180 560 330 640T640 702H0Z", "#11153e"), at(0, 560, 0.4, terrace(4, 1150, (x) => 110 + x * 0.18, "#1e2458", "#0d1034", 1, 0)),
    p.glow(400, 668, 150, LAMP), box(395, 661, 10, 14, FLAME), glitter(400, 704, LAMP, 26, 260, 44),
    at(1440, 790, 1.6, lighthouse(p, { rock: ink, wall: "#4a549c", band: "#232a68", shade: "#10143c" }, false)),
    shape("M960 860L1040 836H1860L1920 820V1080H760L860 960Z", ink),
  );
}

export const backgrounds = {
  Office: office, Quay: () => harbour(DUSK), Crossing: crossing, Lamp: lampRoom, Stars: starlight, Dawn: () => harbour(DAWN),
};

/** The starter game's one background, plain enough to be small. */
export function meadow() {
  const p = new Picture(1920, 1080);
  const pine = (/** @type {number} */ x, /** @type {number} */ y, /** @type {number} */ size) =>
    at(x, y, size, shape("M0-200L36-120H20L56-50H32L70 20H-70L-32-50H-56L-20-120H-36Z", "#2c5c78"));
  return p.toSvg(
    box(0, 0, 1920, 760, p.down([0, DAWN.sky[0]], [0.4, DAWN.sky[1]], [0.75, DAWN.sky[2]], [1, DAWN.sky[3]])),
    dot(1400, 560, 120, DAWN.sun), cloud(220, 280, 480, DAWN.cloud[1], 0.6),
    shape("M0 620L300 450 620 620 860 540 1260 680 1640 560 1920 640V1080H0Z", "#9db4c0"),
    shape("M0 720Q400 600 900 730T1920 700V1080H0Z", "#6b9ea8"), shape("M0 800Q600 900 1100 820T1920 800V1080H0Z", "#437c8c"),
    pine(150, 860, 1.6), pine(330, 880, 1), pine(1760, 860, 1.3), shape("M0 860Q900 960 1920 870V1080H0Z", "#2c5c78"),
  );
}
