// The files that are open, and what happens to them when the folder changes or the page goes.
import { game, listFiles } from '../shell/game.js';
import { namesAfter } from '../shell/memory.js';
import { attempt, toast } from '../shell/notices.js';
import { call, onNews, spread } from '../shell/server.js';
import { DRAFT, Document } from './document.js';

/** @type {Map<string, Document>} */
export const documents = new Map();

/** @param {string} path */
export async function openDocument(path) {
  const file = documents.has(path) ? null : await call('read', { path });
  let document = documents.get(path);
  if (!document) {
    document = new Document(path, file);
    documents.set(path, document);
    spread('documentOpened', document);
  }
  return document;
}

/** @param {string} path */
export function closeDocument(path) {
  const document = documents.get(path);
  if (!document) return;
  documents.delete(path);
  spread('documentClosed', document);
  document.dispose();
}

/** Whatever reads the game from disk does this first. */
export const saveAll = () => Promise.all([...documents.values()].map(document => document.save()));

/** Opens each file that has text left over from before, and gives their paths. */
export async function restoreDrafts() {
  const paths = [...new Set([...namesAfter(DRAFT), ...game.drafts])];
  await Promise.all(paths.map(path => attempt(() => openDocument(path))));
  if (paths.length > 0) toast(`Text that was not saved last time is back in ${paths.join(', ')}.`);
  return paths;
}

/** Spreads "changedElsewhere" unless all the changes are this page's own saves. @param {string[]} paths Files or folders. */
async function follow(paths) {
  let isForeign = paths.some(path => !documents.has(path) || !game.texts.includes(path) || path === 'game.toml');
  for (const document of documents.values()) {
    if (!paths.some(path => `${document.path}/`.startsWith(`${path}/`))) continue;
    const outcome = await document.compare();
    if (outcome === 'gone') closeDocument(document.path);
    isForeign ||= outcome !== 'same' || !document.savesItself;
  }
  if (!isForeign) return;
  spread('changedElsewhere');
  await listFiles();
}

export function watchDocuments() {
  const keepAll = () => [...documents.values()].map(document => document.keep()).every(isSafe => isSafe);
  onNews('changed', paths => attempt(() => follow(paths)));
  addEventListener('pagehide', keepAll);
  document.addEventListener('visibilitychange', keepAll);
  addEventListener('beforeunload', event => keepAll() || event.preventDefault());
}
