import { remember } from '../shell/memory.js';
import { onNews, spread } from '../shell/server.js';
import { openDocument, saveAll } from './documents.js';
import { isScript, monaco } from './monaco.js';

/** @typedef {import('../shell/places.js').Place} Place */

export const LAST_FILE = 'file';

/** To wrap exactly, Monaco measures every line of a file. A longer one wraps a little early instead. */
const MOST_LINES_MEASURED = 1500;

const PROSE = { fontFamily: 'Inter, system-ui, sans-serif', fontSize: 15, lineHeight: 26 };
const CODE = {
  fontFamily: 'ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
  fontSize: 13,
  lineHeight: 22,
};

/** An editor for prose: it wraps, and guesses nothing. Enter is a new line unless it would complete a word. */
const OPTIONS = {
  model: null,
  automaticLayout: true,
  wordWrap: 'on',
  wrappingIndent: 'same',
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  bracketPairColorization: { enabled: false },
  unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false },
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  occurrencesHighlight: 'off',
  unusualLineTerminators: 'off',
  folding: false,
  links: false,
  fixedOverflowWidgets: true,
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 22,
  padding: { top: 14, bottom: 120 },
  scrollbar: { useShadows: false, verticalScrollbarSize: 10 },
};

/** Tab indents, except straight after Escape, when Monaco is not told of it. @param {HTMLElement} element */
function letTabLeave(element) {
  let isAfterEscape = false;
  element.addEventListener(
    'keydown',
    event => {
      if (event.key === 'Tab' && isAfterEscape) event.stopPropagation();
      if (event.key !== 'Shift') isAfterEscape = event.key === 'Escape';
    },
    true,
  );
}

/** The one text editor, which shows one document at a time. It spreads the news "shown" when that is another. */
export class Editor {
  /** @type {import('./document.js').Document | null} */
  document = null;
  #monaco;
  #mark;
  /** Counts the calls of open, so that the last one wins. */
  #requests = 0;
  /** @type {Place | null} */
  #playing = null;

  /**
   * @param {HTMLElement} element
   * @param {() => unknown} play What Ctrl+Enter does.
   */
  constructor(element, play) {
    const { KeyCode, KeyMod } = monaco;
    const editor = monaco.editor.create(element, { ...OPTIONS, ...PROSE });
    this.#monaco = editor;
    this.#mark = editor.createDecorationsCollection();
    editor.addAction({
      id: 'play',
      label: 'Play from here',
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
      contextMenuGroupId: 'navigation',
      run: play,
    });
    editor.addAction({ id: 'save', label: 'Save', keybindings: [KeyMod.CtrlCmd | KeyCode.KeyS], run: saveAll });
    letTabLeave(element);
    editor.onDidBlurEditorWidget(saveAll);
    monaco.editor.registerEditorOpener({
      openCodeEditor: (/** @type {unknown} */ _, /** @type {{path: string}} */ uri, /** @type {any} */ at) =>
        this.open({
          file: uri.path.slice(1),
          line: at?.startLineNumber ?? at?.lineNumber ?? 0,
          column: at?.startColumn,
        }).then(() => true),
    });
    onNews('documentClosed', document => document === this.document && this.#show(null));
  }

  /** @returns {boolean} */
  get hasFocus() {
    return this.#monaco.hasWidgetFocus();
  }

  /** @returns {Place | null} */
  get cursor() {
    return this.document && { file: this.document.path, line: this.#monaco.getPosition().lineNumber };
  }

  /**
   * Shows a file, at a line unless that is 0.
   * @param {Place} place
   */
  async open({ file, line, column = 1 }, takesFocus = true) {
    const request = ++this.#requests;
    const document = await openDocument(file);
    if (request !== this.#requests) return;
    this.#show(document);
    this.#monaco.layout();
    if (line > 0) {
      if (takesFocus) this.#monaco.setPosition({ lineNumber: line, column });
      this.#monaco.revealLineInCenterIfOutsideViewport(line);
    }
    if (takesFocus) this.#monaco.focus();
  }

  /** @param {Place | null} place The line that is being played. */
  markPlaying(place) {
    this.#playing = place;
    const isHere = place && place.file === this.document?.path && place.line > 0;
    const options = { isWholeLine: true, className: 'playing-line', firstLineDecorationClassName: 'playing-mark' };
    this.#mark.set(isHere ? [{ range: new monaco.Range(place.line, 1, place.line, 1e6), options }] : []);
  }

  /** @param {import('./document.js').Document | null} document */
  #show(document) {
    if (document === this.document) return;
    if (this.document) this.document.view = this.#monaco.saveViewState();
    this.document = document;
    this.#monaco.setModel(null);
    if (document) {
      const ariaLabel = `The text of ${document.path}. Escape and then Tab leaves the editor.`;
      const wrappingStrategy = document.model.getLineCount() <= MOST_LINES_MEASURED ? 'advanced' : 'simple';
      this.#monaco.updateOptions({ ...(isScript(document.path) ? PROSE : CODE), wrappingStrategy, ariaLabel });
      this.#monaco.setModel(document.model);
      this.#monaco.restoreViewState(document.view);
      remember(LAST_FILE, document.path);
    }
    this.markPlaying(this.#playing);
    spread('shown', document);
  }
}
