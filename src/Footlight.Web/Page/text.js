import { messageOf } from './page.js';
import { createCanvas } from './resources.js';

/**
 * Where these are installed the desktop host prefers them too, and Chromium left alone can pick a font that lacks half a script.
 */
const FALLBACKS = ['Arabic', 'Hebrew', 'Devanagari', 'Tamil', 'Thai', 'Lao', 'Khmer', 'Myanmar'].map(name => `Noto Sans ${name}`);

/** @type {WeakMap<CanvasRenderingContext2D, string>} */
const settings = new WeakMap();
let fontsAdded = 0;

/**
 * Sets a canvas up for a run. Geometric precision keeps its width the same at every scale.
 * @param {CanvasRenderingContext2D} canvas
 * @param {import('./resources.js').Run} run
 */
export function useFont(canvas, { font, isRightToLeft, language }) {
  // Setting a font costs more than measuring with it. A change of the canvas's size resets it.
  const setting = `${font} ${isRightToLeft} ${language} ${canvas.canvas.width} ${canvas.canvas.height} ${fontsAdded}`;
  if (settings.get(canvas) === setting) return;
  settings.set(canvas, setting);
  Object.assign(canvas,
    { lang: language, font, textRendering: 'geometricPrecision', textAlign: 'left', direction: isRightToLeft ? 'rtl' : 'ltr' });
}

/** Loads fonts and measures runs. */
export class Text {
  #files;
  #resources;
  #ruler = createCanvas(1, 1);
  /** @type {string[]} */
  #defaults = [];
  /** @type {string[]} */
  #fallbacks = FALLBACKS;

  /**
   * @param {import('./files.js').Files} files
   * @param {import('./resources.js').Resources} resources
   */
  constructor(files, resources) {
    this.#files = files;
    this.#resources = resources;
  }

  /** @param {import('./start.js').Site['fonts']} fonts */
  loadDefaults(fonts) {
    this.#defaults = [...new Set(fonts.map(font => font.family))];
    return Promise.all(fonts.map(({ family, path, bold }) => this.#add(family, this.#files.load(path), bold, false)));
  }

  /**
   * @param {string | null} language
   * @param {string} hanStyle How it writes Chinese characters, as the names of fonts have it.
   * @param {string[]} families The game's fonts, in the order in which they stand in for each other.
   */
  setLanguage(language, hanStyle, families) {
    if (language) document.documentElement.lang = language;
    this.#fallbacks = [...families, ...FALLBACKS, `Noto Sans CJK ${hanStyle}`];
  }

  /** @param {string} text */
  findWords(text) {
    if (!Intl.Segmenter) return [];
    return Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text), word => word.index);
  }

  /**
   * @param {string} family
   * @param {string} path
   * @param {boolean} isBold
   * @param {boolean} isItalic
   * @param {(failure: string | null) => void} done
   */
  loadFont(family, path, isBold, isItalic, done) {
    this.#add(family, this.#files.load(path), isBold, isItalic).then(() => done(null), error => done(messageOf(error)));
  }

  /**
   * Keeps a run, and returns its width.
   * @param {number} id
   * @param {string} text
   * @param {string | null} family
   * @param {number} size
   * @param {boolean} isBold
   * @param {boolean} isItalic
   * @param {boolean} isRightToLeft
   */
  shape(id, text, family, size, isBold, isItalic, isRightToLeft) {
    const families = [...family === null ? [] : [family], ...this.#defaults, ...this.#fallbacks]
      .map(name => `${JSON.stringify(plain(name))}, `).join('');
    const font = `${isItalic ? 'italic ' : ''}${isBold ? 'bold ' : ''}${Math.max(size, 0)}px ${families}sans-serif`;
    this.#resources.all.set(id, { kind: 'run', text, font, isRightToLeft, language: document.documentElement.lang });
    return this.advanceTo(id, text.length);
  }

  /**
   * @param {number} id
   * @param {number} index
   */
  advanceTo(id, index) {
    const run = this.#resources.all.get(id);
    if (run?.kind !== 'run') return 0;
    useFont(this.#ruler, run);
    return this.#ruler.measureText(run.text.slice(0, index)).width;
  }

  /**
   * @param {string} family
   * @param {Promise<Uint8Array<ArrayBuffer>>} download
   * @param {boolean} isBold
   * @param {boolean} isItalic
   */
  async #add(family, download, isBold, isItalic) {
    const file = (await download).buffer;
    const weight = isBold ? 'bold' : canBeBold(file) ? '1 1000' : 'normal';
    const face = new FontFace(plain(family), file, { weight, style: isItalic ? 'italic' : 'normal' });
    await face.load().catch(() => Promise.reject(new Error('It is not a TrueType or OpenType font, or is damaged.')));
    document.fonts.add(face);
    fontsAdded++;
  }
}

/**
 * Whether a font is a variable one whose weight reaches bold. A browser varies it only if it is told so.
 * @param {ArrayBuffer} file
 */
function canBeBold(file) {
  const data = new DataView(file);
  const tagAt = (/** @type {number} */ at) => String.fromCharCode(...new Uint8Array(file, at, 4));
  try {
    const table = Array.from({ length: data.getUint16(4) }, (_, index) => 12 + 16 * index).find(at => tagAt(at) === 'fvar');
    if (table === undefined) return false;
    const start = data.getUint32(table + 8), first = start + data.getUint16(start + 4), size = data.getUint16(start + 10);
    return Array.from({ length: data.getUint16(start + 8) }, (_, index) => first + size * index)
      .some(axis => tagAt(axis) === 'wght' && data.getInt16(axis + 12) >= 600);
  } catch {
    return false;
  }
}

/**
 * A family's name without what CSS would take for syntax.
 * @param {string} name
 */
function plain(name) { return name.replace(/[^\p{L}\p{N} _-]/gu, '_'); }
