import { download } from './files.js';
import { messageOf } from './page.js';
import { createCanvas } from './resources.js';

/**
 * Where these are installed the desktop host prefers them too, and Chromium left alone can pick a font that lacks half a script.
 */
const FALLBACKS = ['Arabic', 'Hebrew', 'Devanagari', 'Tamil', `CJK ${hanStyleOf(document.documentElement.lang)}`]
  .map(name => `Noto Sans ${name}`);

/**
 * Sets a canvas up for a run. Geometric precision keeps its width the same at every scale.
 * @param {CanvasRenderingContext2D} canvas
 * @param {import('./resources.js').Run} run
 */
export function useFont(canvas, { font, isRightToLeft }) {
  Object.assign(canvas,
    { font, textRendering: 'geometricPrecision', textAlign: 'left', direction: isRightToLeft ? 'rtl' : 'ltr' });
}

/** Loads fonts and measures runs. */
export class Text {
  #files;
  #resources;
  #ruler = createCanvas(1, 1);
  /** @type {Set<string>} */
  #families = new Set();

  /**
   * @param {import('./files.js').Files} files
   * @param {import('./resources.js').Resources} resources
   */
  constructor(files, resources) {
    this.#files = files;
    this.#resources = resources;
  }

  /** @param {import('./start.js').Site['fonts']} fonts */
  loadDefaults(fonts) { return Promise.all(fonts.map(({ family, url, bold }) => this.#add(family, () => url, bold, false))); }

  /**
   * @param {string} family
   * @param {string} path
   * @param {boolean} isBold
   * @param {boolean} isItalic
   * @param {(failure: string | null) => void} done
   */
  loadFont(family, path, isBold, isItalic, done) {
    this.#add(family, () => this.#files.find(path).url, isBold, isItalic).then(() => done(null), error => done(messageOf(error)));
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
    const families = [...family === null ? [] : [family], ...this.#families, ...FALLBACKS]
      .map(name => `${JSON.stringify(plain(name))}, `).join('');
    const font = `${isItalic ? 'italic ' : ''}${isBold ? 'bold ' : ''}${Math.max(size, 0)}px ${families}sans-serif`;
    this.#resources.all.set(id, { kind: 'run', text, font, isRightToLeft });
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
   * @param {() => string} findUrl
   * @param {boolean} isBold
   * @param {boolean} isItalic
   */
  async #add(family, findUrl, isBold, isItalic) {
    const face = new FontFace(plain(family), await download(findUrl()),
      { weight: isBold ? 'bold' : 'normal', style: isItalic ? 'italic' : 'normal' });
    await face.load().catch(() => Promise.reject(new Error('It is not a TrueType or OpenType font, or is damaged.')));
    document.fonts.add(face);
    this.#families.add(family);
  }
}

/** @param {string} language */
function hanStyleOf(language) {
  if (/^zh/i.test(language)) return /hant|tw|hk/i.test(language) ? 'TC' : 'SC';
  return /^ko/i.test(language) ? 'KR' : 'JP';
}

/**
 * A family's name without what CSS would take for syntax.
 * @param {string} name
 */
function plain(name) { return name.replace(/[^\p{L}\p{N} _-]/gu, '_'); }
