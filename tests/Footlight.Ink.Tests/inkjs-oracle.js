// Asks inkjs what stories compile to, and how they play. Reads [{ source, plays }] and writes [{ json, transcripts }].
import { readFileSync } from "node:fs";
import { Compiler, CompilerOptions, Story } from "inkjs/full";

/** The same picks as Play.AtRandom makes. @param {string} json @param {number} seed */
function play(json, seed) {
  const story = new Story(json);
  let [text, failed] = ["", false];
  story.onError = (_, severity) => (failed ||= severity === 2);
  for (let [steps, dice] = [0, seed + 1]; steps < 600 && !failed; steps++) {
    if (story.canContinue) {
      text += story.Continue();
      if (story.currentTags?.length) text += `# ${story.currentTags.join(", ")}\n`;
      continue;
    }
    const choices = story.currentChoices;
    if (choices.length === 0) break;
    for (const choice of choices) text += `* ${choice.text}${(choice.tags ?? []).map((tag) => ` #${tag}`).join("")}\n`;
    dice = (dice * 48271) % 2147483647;
    story.ChooseChoiceIndex(dice % choices.length);
  }
  return failed ? `${text}ERROR` : text;
}

/** @param {{ source: string, plays: number }} job */
function answer({ source, plays }) {
  let json;
  try {
    json = String(new Compiler(source, new CompilerOptions(null, [], false, () => {})).Compile().ToJson());
  } catch {
    return { json: null, transcripts: [] };
  }
  return { json, transcripts: Array.from({ length: plays }, (_, seed) => play(json, seed)) };
}

process.stdout.write(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(answer)));
