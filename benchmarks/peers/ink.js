// inkjs's median times to compile a story and to play it through, in milliseconds, and the lines that it played.
// Arguments: the story's file, the playthroughs in one run.
import { readFileSync } from "node:fs";
import { Compiler, CompilerOptions } from "inkjs/full";

const source = readFileSync(process.argv[2], "utf8").replace(/^\uFEFF/, "");
const plays = Number(process.argv[3]);
const compile = () => new Compiler(source, new CompilerOptions(null, [], false, () => {})).Compile();
const story = compile();

function play() {
  let lines = 0;
  for (let seed = 1; seed <= plays; seed++) {
    story.ResetState();
    for (let dice = seed; ; story.ChooseChoiceIndex(dice % story.currentChoices.length)) {
      for (; story.canContinue; lines++) story.Continue();
      if (story.currentChoices.length === 0) break;
      dice = (dice * 48271) % 2147483647;
    }
  }
  return lines;
}

/** @param {() => unknown} run */
function warm(run) {
  for (const start = performance.now(); performance.now() - start < 3000; ) run();
  const times = Array.from({ length: 15 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[7];
}

console.log(warm(compile), warm(play), play());
