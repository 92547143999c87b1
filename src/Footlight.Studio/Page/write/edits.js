// Applies the language server's edits to several files, so that one Undo takes them all back.
import { openDocument } from './documents.js';
import { pathOf, rangeOf } from './language.js';

/** @typedef {Record<string, {range: import('./language.js').Stretch, newText: string}[]>} Changes By the address of each file. */
/** @typedef {{model: any, before: number, after: number}} Edited A file, and its versions on both sides of the edit. */

/** When one file is undone or redone across the edit, so is each other that has not changed since. @param {Edited[]} all */
function tieTogether(all) {
  /** @type {(edited: Edited, side: 'before' | 'after') => boolean} */
  const isAt = (edited, side) => !edited.model.isDisposed() && edited.model.getAlternativeVersionId() === edited[side];

  /**
   * @param {Edited} edited
   * @param {{isUndoing: boolean, isRedoing: boolean}} change
   */
  function follow(edited, { isUndoing, isRedoing }) {
    for (const other of all) {
      if (isUndoing && isAt(edited, 'before') && isAt(other, 'after')) other.model.undo();
      if (isRedoing && isAt(edited, 'after') && isAt(other, 'before')) other.model.redo();
    }
  }

  for (const edited of all)
    edited.model.onDidChangeContent((/** @type {any} */ change) => queueMicrotask(() => follow(edited, change)));
}

/** @param {Changes} changes */
export async function applyEdits(changes) {
  const documents = await Promise.all(Object.keys(changes).map(uri => openDocument(pathOf(uri))));
  const edited = Object.values(changes).map((edits, index) => {
    const { model } = documents[index];
    const before = model.getAlternativeVersionId();
    model.pushStackElement();
    model.pushEditOperations(
      null,
      edits.map(({ range, newText }) => ({ range: rangeOf(range), text: newText })),
      () => null,
    );
    model.pushStackElement();
    return { model, before, after: model.getAlternativeVersionId() };
  });
  tieTogether(edited);
}
