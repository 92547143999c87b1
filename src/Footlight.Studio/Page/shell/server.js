// Talks to StudioServer.cs. Every address is relative, and so carries the secret.

/** @type {Map<string, ((details: any) => void)[]>} */
const listeners = new Map();
let gameId = '';

/** Names the game that later calls are about. @param {string} id */
export function setGameId(id) {
  gameId = id;
}

/** @param {string} path Within the game. */
export const addressOf = path => `games/${gameId}/${path.split('/').map(encodeURIComponent).join('/')}`;

/** @param {string} address */
export const openSocket = address => new WebSocket(new URL(address, location.href).href.replace('http', 'ws'));

/**
 * @param {string} address
 * @param {RequestInit} request
 */
export async function send(address, request) {
  const response = await fetch(address, request).catch(cause => {
    throw new Error('The Studio is not running.', { cause });
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * Makes one of the calls that GameCalls.cs and StartCalls.cs list.
 * @param {string} name
 * @param {object} [values]
 * @returns {Promise<any>}
 */
export const call = (name, values = {}) =>
  send(`calls/${name}?game=${gameId}`, { method: 'POST', body: JSON.stringify(values) });

/**
 * @param {string} kind
 * @param {(details: any) => void} listener
 */
export function onNews(kind, listener) {
  listeners.set(kind, [...(listeners.get(kind) ?? []), listener]);
}

/**
 * Tells the listeners of a kind, as the server's own news does.
 * @param {string} kind
 * @param {unknown} [details]
 */
export function spread(kind, details) {
  listeners.get(kind)?.forEach(listener => listener(details));
}

/** Starts hearing the server's news. @param {() => void} onStopped */
export function connect(onStopped) {
  const socket = openSocket('news');
  socket.onmessage = ({ data }) => {
    const { kind, details } = JSON.parse(data);
    spread(kind, details);
  };
  socket.onclose = onStopped;
  return new Promise(resolve => {
    socket.onopen = resolve;
  });
}
