// Writes where a character was dragged to into its script.
import { languageOf, monaco } from './monaco.js';

/** @typedef {{id: string, x: number, y: number}} Drop A character, and its place in percent of the scene. */

const CHARACTER = /^\s*[@#]\s*char\s+(?:id:)?"?([^\s."]+)/i;
const POSITION = /(\s(?:pos|scenePosition):)(?:\{[^}]*\}|[^\s,])*(?:,(?:\{[^}]*\}|[^\s,])*)?/i;

/** Above one of these, a position would not hold down to the line: it starts a scene, or may move the character. */
const BARRIER =
  /^\s*(?:=|[@#]\s*(?:arrange|slide|hide\w*|moveActor|chaseActor|animate|gosub|goto|else|endIf|if|resetState)\b)/i;

/** @param {string} text */
const indentOf = text => /^\s*/.exec(text)?.[0] ?? '';

/**
 * The command that has put a character where it is at a line, if it surely has.
 * @param {(line: number) => string} textOf
 * @param {number} line
 * @param {string} id
 * @param {boolean} isInk
 */
function findCommand(textOf, line, id, isInk) {
  let depth = indentOf(textOf(line)).length;
  for (let at = line; at > 0; at--) {
    const text = textOf(at);
    const named = CHARACTER.exec(text)?.[1];
    if (text.trim() === '') continue;
    if (BARRIER.test(text) || (!isInk && text.trimStart().startsWith('#'))) return null;
    if (named?.toLowerCase() === id.toLowerCase())
      return indentOf(text).length <= depth && !/\s(?:if|unless):/.test(text) ? at : null;

    // A character who enters with no position has all the others spread out.
    if (named && !POSITION.test(text)) return null;
    depth = Math.min(depth, indentOf(text).length);
  }
  return null;
}

/**
 * Changes the character's command, or else adds one above the line. Gives the line that it wrote.
 * @param {import('./document.js').Document} document
 * @param {number} line The line that is being played.
 * @param {Drop} drop
 */
export function writePosition({ path, model }, line, { id, x, y }) {
  const isInk = languageOf(path) === 'ink';
  const textOf = (/** @type {number} */ at) => model.getLineContent(at);
  const found = findCommand(textOf, line, id, isInk);
  const old = textOf(found ?? line);
  const changed = POSITION.test(old) ? old.replace(POSITION, `$1${x},${y}`) : `${old.trimEnd()} pos:${x},${y}`;
  const added = `${indentOf(old)}${isInk ? '# ' : '@'}char ${/\s/.test(id) ? `"${id}"` : id} pos:${x},${y}\n`;
  const edit = found
    ? { range: new monaco.Range(found, 1, found, old.length + 1), text: changed }
    : { range: new monaco.Range(line, 1, line, 1), text: added };
  model.pushStackElement();
  model.pushEditOperations(null, [edit], () => null);
  model.pushStackElement();
  return found ?? line;
}
