// Pixi'VN's time for one line of the "steps" benchmark, in microseconds, with its history on. Argument: lines.

// It runs with no canvas, as Footlight does with no stage. It says so at every step, and reads the page's address.
globalThis.navigator ??= { userAgent: "" };
const { Game, narration, newLabel, stepHistory, storage } = await import("@drincs/pixi-vn");
globalThis.window ??= { location: { pathname: "/", hash: "" } };
console.warn = console.error = () => {};

await Game.init();
const count = Number(process.argv[2]);
const steps = Array.from({ length: count }, (_, index) => () => {
  if (index % 20 === 0) storage.set("count", index);
  narration.dialogue = { character: "Odile", text: `Line ${index} carries the old lantern over the quiet harbour in the evening.` };
});
const label = newLabel("story", steps);

async function play() {
  Game.clear();
  const start = performance.now();
  await narration.call(label, {});
  for (let line = 1; line < count; line++) await narration.continue({});
  const elapsed = performance.now() - start;
  if (!String(narration.dialogue?.text).startsWith(`Line ${count - 1} `) || !stepHistory.canGoBack) throw new Error("The story did not play.");
  return elapsed;
}

await play();
console.log(1000 * Math.min(await play(), await play()) / count);
process.exit(0);
