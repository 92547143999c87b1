import { recall, remember } from '../shell/memory.js';
import { messageOf } from '../shell/notices.js';
import { call, spread } from '../shell/server.js';
import { languageOf, monaco } from './monaco.js';

/** @typedef {{text: string, version: string | null}} Draft Text that is not on disk, and the version that it was made from. */
/** @typedef {{text: string, version: string | null, encoding: string, draft: Draft | null}} TextFile */

export const DRAFT = 'draft:';

/** Milliseconds from a key to the save. A long file waits one more for so many characters, since saving it takes time. */
const LULL = 40,
  CHARACTERS_PER_MILLISECOND = 8000;

/** A longer text is put into the browser's storage only when it has to be, and not at each key. */
const LONGEST_KEPT_AT_ONCE = 100_000;

/** A file that is open. It saves itself as it is typed, and spreads the news "document" whenever its state changes. */
export class Document {
  /** @type {'saved' | 'unsaved' | 'clash' | 'failed'} */
  state = 'saved';
  /** Why it could not be saved. */
  fault = '';
  /** @type {unknown} Where the editor was in it. */
  view = null;
  #version;
  #timer = 0;
  #isTakingUp = false;
  /** @type {Promise<unknown>} Its calls go one after another, so that each knows the version that the last one left. */
  #turn = Promise.resolve();

  /**
   * @param {string} path
   * @param {TextFile} file
   */
  constructor(path, file) {
    this.path = path;
    this.encoding = file.encoding;
    this.#version = file.version;
    this.model = monaco.editor.createModel(
      file.text,
      languageOf(path),
      monaco.Uri.from({ scheme: 'game', path: `/${path}` }),
    );
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.model.onDidChangeContent(() => this.#edited());

    /** @type {Draft | null} */
    const draft = recall(DRAFT + path) ?? file.draft;
    if (!draft) return;
    this.#version = draft.version;
    this.#replace(draft.text);
    this.#set('unsaved');
    this.save();
  }

  /** C# is compiled at each save, so it waits for Ctrl+S or for the editor to be left. */
  get savesItself() {
    return languageOf(this.path) !== 'csharp';
  }

  /** Resolves once the text is on disk, or is known not to be. */
  save() {
    clearTimeout(this.#timer);
    return this.#inTurn(() => this.#write());
  }

  /** Puts unsaved text into the browser's storage. Says whether all is now safe. */
  keep() {
    return (
      this.state === 'saved' || remember(DRAFT + this.path, { text: this.model.getValue(), version: this.#version })
    );
  }

  /**
   * Takes up what another program has written, unless that clashes.
   * @returns {Promise<'same' | 'changed' | 'gone'>}
   */
  compare() {
    return this.#inTurn(async () => {
      if ((await call('version', { path: this.path })) === this.#version) return 'same';
      const file = await this.readDisk();
      if (this.state !== 'saved') this.save();
      else if (file.version === null) return 'gone';
      else this.#takeUp(file);
      return 'changed';
    });
  }

  /** @returns {Promise<TextFile>} */
  readDisk() {
    return call('read', { path: this.path });
  }

  /** Settles a clash for this text. @param {TextFile} theirs The version that the writer has chosen to replace. */
  keepMine(theirs) {
    this.#version = theirs.version;
    return this.save();
  }

  /** Settles a clash for the file. Undo brings this text back. @param {TextFile} theirs */
  takeTheirs(theirs) {
    clearTimeout(this.#timer);
    return this.#inTurn(async () => {
      this.#takeUp(theirs);
      await call('dropDraft', { path: this.path });
    });
  }

  dispose() {
    clearTimeout(this.#timer);
    remember(DRAFT + this.path, null);
    this.state = 'saved';
    this.model.dispose();
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  #inTurn(work) {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  #edited() {
    if (this.#isTakingUp) return;
    if (this.state === 'saved') this.#set('unsaved');
    const length = this.model.getValueLength();
    if (length <= LONGEST_KEPT_AT_ONCE) this.keep();
    clearTimeout(this.#timer);
    if (this.savesItself) this.#timer = setTimeout(() => this.save(), LULL + length / CHARACTERS_PER_MILLISECOND);
  }

  async #write() {
    if (this.state === 'saved') return;
    const edition = this.model.getVersionId();
    try {
      const saved = await call('save', { path: this.path, text: this.model.getValue(), version: this.#version });
      if (!saved.isClash) this.#version = saved.version;
      this.#set(saved.isClash ? 'clash' : this.model.getVersionId() === edition ? 'saved' : 'unsaved');
    } catch (error) {
      this.fault = messageOf(error);
      this.#set('failed');
    }
    if (this.state !== 'unsaved' || this.model.getValueLength() <= LONGEST_KEPT_AT_ONCE) this.keep();
  }

  /** @param {TextFile} file */
  #takeUp(file) {
    this.#version = file.version;
    this.encoding = file.encoding;
    this.#replace(file.text);
    this.#set('saved');
  }

  /** Changes only the part that differs, so the cursor stays, and it can be undone. @param {string} text */
  #replace(text) {
    const old = this.model.getValue();
    let start = 0;
    let kept = 0;
    while (start < Math.min(old.length, text.length) && old[start] === text[start]) start++;
    start = start === 0 ? 0 : old.lastIndexOf('\n', start - 1) + 1;
    while (start + kept < Math.min(old.length, text.length) && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    while (kept > 0 && old.at(-kept) !== '\n') kept--;
    const range = monaco.Range.fromPositions(
      this.model.getPositionAt(start),
      this.model.getPositionAt(old.length - kept),
    );
    this.#isTakingUp = true;
    this.model.pushStackElement();
    this.model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - kept) }], () => null);
    this.model.pushStackElement();
    this.#isTakingUp = false;
  }

  /** @param {Document['state']} state */
  #set(state) {
    this.state = state;
    if (state === 'saved') remember(DRAFT + this.path, null);
    spread('document', this);
  }
}
