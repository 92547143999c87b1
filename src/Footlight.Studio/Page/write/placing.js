// Writes where a character was dragged to into its script.
import { languageOf, monaco } from './monaco.js';

/** @typedef {{id: string, x: number, y: number}} Drop A character, and its place in percent of the scene. */

const CHARACTER = /^\s*[@#]\s*char\s+(?:id:)?"?([^\s."]+)/i;
const POSITION = /(\s(?:pos|scenePosition):)(?:\{[^}]*\}|[^\s,])*(?:,(?:\{[^}]*\}|[^\s,])*)?/i;

/** Above one of these, a position would not hold down to the line: it starts a scene, or may move the character. */
const BARRIER =
  /^\s*(?:=|[@#]\s*(?:arrange|slide|hide\w*|moveActor|chaseActor|animate|gosub|goto|else|endIf|if|resetState)\b)/i;

/** An ink choice or gather. What stands above one belongs to another branch. */
const WEAVE = /^\s*(?:[*+]|-(?!>))/;

/** An ink line as far as a tag can follow: up to a divert or a comment that is outside braces. */
const BEFORE_DIVERT = /^(?:\{[^}]*\}|\\.|(?!->|\/\/).)*/;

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
    if (BARRIER.test(text) || (isInk ? WEAVE.test(text) : text.trimStart().startsWith('#'))) return null;
    if (named?.toLowerCase() === id.toLowerCase())
      return indentOf(text).length <= depth && !/\s(?:if|unless):/.test(text) ? at : null;

    // A character who enters with no position has all the others spread out.
    if (named && !POSITION.test(text)) return null;
    depth = Math.min(depth, indentOf(text).length);
  }
  return null;
}

/**
 * @param {string} command
 * @param {Drop} drop
 */
const moved = (command, { x, y }) =>
  POSITION.test(command)
    ? command.replace(POSITION, `$1${x},${y}`)
    : command.replace(/\s*$/, space => ` pos:${x},${y}${space}`);

/** @param {Drop} drop */
const commandFor = ({ id, x, y }) => `char ${/\s/.test(id) ? `"${id}"` : id} pos:${x},${y}`;

/**
 * An ink line with the move among its own tags. Null where that is better written above the line.
 * @param {string} text
 * @param {Drop} drop
 */
function withTag(text, drop) {
  const head = BEFORE_DIVERT.exec(text)?.[0] ?? '';
  const tail = text.slice(head.length);
  const parts = head.split(/(?=#)/);
  const own = parts.findLastIndex(part => CHARACTER.exec(part)?.[1].toLowerCase() === drop.id.toLowerCase());
  if (own >= 0) return parts.with(own, moved(parts[own], drop)).join('') + tail;
  return WEAVE.test(text) ? `${head.trimEnd()} # ${commandFor(drop)} ${tail}`.trimEnd() : null;
}

/**
 * The line to rewrite for a move, and its new text.
 * @param {(line: number) => string} textOf
 * @param {number} line The line that is being played.
 * @param {Drop} drop
 * @param {boolean} isInk
 */
function placementOf(textOf, line, drop, isInk) {
  const played = textOf(line);
  const tagged = isInk ? withTag(played, drop) : null;
  if (tagged) return { at: line, text: tagged };

  const found = findCommand(textOf, line, drop.id, isInk);
  return found
    ? { at: found, text: moved(textOf(found), drop) }
    : { at: line, text: `${indentOf(played)}${isInk ? '# ' : '@'}${commandFor(drop)}\n${played}` };
}

/**
 * Changes the character's command, or else adds one. Gives the line that it wrote.
 * @param {import('./document.js').Document} document
 * @param {number} line The line that is being played.
 * @param {Drop} drop
 */
export function writePosition({ path, model }, line, drop) {
  const { at, text } = placementOf(each => model.getLineContent(each), line, drop, languageOf(path) === 'ink');
  const old = model.getLineContent(at);

  // A line that is only added above another leaves that one, with its marks, untouched.
  const edit = text.endsWith(`\n${old}`)
    ? { range: new monaco.Range(at, 1, at, 1), text: text.slice(0, text.length - old.length) }
    : { range: new monaco.Range(at, 1, at, old.length + 1), text };
  model.pushStackElement();
  model.pushEditOperations(null, [edit], () => null);
  model.pushStackElement();
  return at;
}
