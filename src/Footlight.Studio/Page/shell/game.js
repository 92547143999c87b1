// The open game, as all views know it.
import { call, setGameId, spread } from './server.js';

/**
 * @typedef {object} Studio
 * @property {{id: string, root: string, uri: string, runsCode: boolean} | null} game
 * @property {boolean} mayRunCode False under --no-code.
 * @property {{folder: string, title: string}[]} recent
 * @property {string[]} looks
 * @property {string} home Where a new game usually goes.
 */

export const game = {
  /** Empty while no game is open. */
  id: '',
  root: '',
  /** The folder as the language server names it. */
  uri: '',
  runsCode: false,
  title: '',
  /** @type {string | null} The script that it starts with. */
  first: null,
  /** @type {string[]} The files that can be edited. */
  texts: [],
  /** @type {string[]} The files for which the server keeps unsaved text. */
  drafts: [],
  /** @type {string[]} */
  code: [],
  /** @type {string[]} The built-in screens that it has no copy of. */
  screens: [],
};

/** Lists the game's files anew, and spreads the news "listed". */
export async function listFiles() {
  Object.assign(game, await call('files'));
  document.title = `${game.title} · Footlight Studio`;
  spread('listed');
}

/** @returns {Promise<Studio>} */
export async function loadGame() {
  const studio = await call('studio');
  if (studio.game) {
    Object.assign(game, studio.game);
    setGameId(game.id);
    await listFiles();
  }
  return studio;
}
