// The language server's client. It keeps the server's copy of each open file, and spreads the news "problems".
import { game } from '../shell/game.js';
import { addressOf, onNews, openSocket, spread } from '../shell/server.js';

/** @typedef {import('./document.js').Document} Document */
/** @typedef {{line: number, character: number}} Point */
/** @typedef {{start: Point, end: Point}} Stretch */
/** @typedef {{range: Stretch, severity: number, code: string, message: string}} Problem */

/** Each change has the whole game checked, which had better wait until the preview has followed it. */
const LULL = 250;

/** @param {string} path */
export const uriOf = path => game.uri + path.split('/').map(encodeURIComponent).join('/');

/** @param {string} uri */
export const pathOf = uri => decodeURIComponent(uri).slice(decodeURIComponent(game.uri).length);

/** A stretch as Monaco counts. @param {Stretch} stretch */
export const rangeOf = ({ start, end }) => ({
  startLineNumber: start.line + 1,
  startColumn: start.character + 1,
  endLineNumber: end.line + 1,
  endColumn: end.character + 1,
});

/**
 * @param {number} line
 * @param {number} column
 */
export const pointOf = (line, column) => ({ line: line - 1, character: column - 1 });

export class LanguageClient {
  /** @type {Map<string, Problem[]>} By file. */
  problems = new Map();
  #socket = openSocket(addressOf('language'));
  #opened = new Promise(resolve => {
    this.#socket.onopen = resolve;
  });
  /** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  /** @type {Map<string, object[]>} The changes that the server has yet to be told of, by file. */
  #changes = new Map();
  #lastId = 0;
  #timer = 0;

  constructor() {
    this.#socket.onmessage = ({ data }) => this.#hear(JSON.parse(data));
    this.#socket.onclose = () => this.#waiting.forEach(({ resolve }) => resolve(null));
    this.ask('initialize', {});
    const refresh = () => this.#send({ method: 'workspace/didChangeWatchedFiles', params: {} });
    refresh();
    onNews('changedElsewhere', refresh);
    onNews('documentOpened', document => this.#follow(document));
    onNews('documentClosed', ({ path }) => {
      this.#changes.delete(path);
      this.#tell('didClose', path);
    });
  }

  /**
   * @param {string} method
   * @param {object} params
   * @returns {Promise<any>}
   */
  ask(method, params) {
    if (this.#socket.readyState === WebSocket.CLOSED) return Promise.resolve(null);
    const id = ++this.#lastId;
    this.#flush();
    this.#send({ id, method, params });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** A file that does not save itself is checked as it is on disk. @param {Document} document */
  #follow({ path, model, savesItself }) {
    if (!savesItself) return;
    this.#send({
      method: 'textDocument/didOpen',
      params: { textDocument: { uri: uriOf(path), text: model.getValue() } },
    });
    model.onDidChangeContent((/** @type {{changes: {range: any, text: string}[]}} */ { changes }) => {
      const told = changes.map(({ range, text }) => ({
        text,
        range: {
          start: pointOf(range.startLineNumber, range.startColumn),
          end: pointOf(range.endLineNumber, range.endColumn),
        },
      }));
      this.#changes.set(path, [...(this.#changes.get(path) ?? []), ...told]);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#flush(), LULL);
    });
  }

  #flush() {
    for (const [path, contentChanges] of this.#changes) this.#tell('didChange', path, { contentChanges });
    this.#changes.clear();
  }

  /**
   * @param {string} what
   * @param {string} path
   */
  #tell(what, path, more = {}) {
    this.#send({ method: `textDocument/${what}`, params: { textDocument: { uri: uriOf(path) }, ...more } });
  }

  /** @param {object} message */
  async #send(message) {
    await this.#opened;
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify({ jsonrpc: '2.0', ...message }));
  }

  /** @param {any} message */
  #hear({ id, result, error, method, params }) {
    if (method === 'textDocument/publishDiagnostics') {
      this.problems.set(pathOf(params.uri), params.diagnostics);
      spread('problems', pathOf(params.uri));
    } else if (error) {
      this.#waiting.get(id)?.reject(new Error(error.message));
    } else {
      this.#waiting.get(id)?.resolve(result);
    }
    this.#waiting.delete(id);
  }
}

/** @type {LanguageClient | undefined} */
let client;

/** The page's one client. */
export const languageClient = () => (client ??= new LanguageClient());
