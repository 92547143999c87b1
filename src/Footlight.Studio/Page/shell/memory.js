// What this browser keeps for the open game. It outlasts the tab and the server.
import { game } from './game.js';

/** @param {string} name */
const keyOf = name => `${game.root}\n${name}`;

/** @param {string} name @returns {any} */
export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name)) ?? 'null');
  } catch {
    return null;
  }
}

/**
 * Keeps a value, or with null forgets it. Says whether there was room.
 * @param {string} name
 * @param {unknown} value
 */
export function remember(name, value) {
  try {
    if (value === null) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The rest of each name that starts so. @param {string} start */
export const namesAfter = start =>
  Object.keys(localStorage)
    .filter(key => key.startsWith(keyOf(start)))
    .map(key => key.slice(keyOf(start).length));
