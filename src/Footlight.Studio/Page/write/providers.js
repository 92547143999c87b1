// Gives Monaco the language server's completion, hover, definitions, references, renaming, outline and marks.
import { game } from '../shell/game.js';
import { messageOf } from '../shell/notices.js';
import { addressOf, onNews } from '../shell/server.js';
import { documents, openDocument } from './documents.js';
import { applyEdits } from './edits.js';
import { pathOf, pointOf, rangeOf, uriOf } from './language.js';
import { monaco } from './monaco.js';

/** @typedef {import('./language.js').LanguageClient} LanguageClient */
/** @typedef {import('./language.js').Stretch} Stretch */
/** @typedef {{uri: {path: string}}} Model */
/** @typedef {{lineNumber: number, column: number}} Position */

const SCRIPTS = ['nani', 'ink'];

/** @type {Record<number, string>} The protocol's kinds of completion, by Monaco's names. */
const KINDS = {
  3: 'Function',
  6: 'Variable',
  7: 'User',
  9: 'Module',
  10: 'Property',
  12: 'Value',
  14: 'Keyword',
  17: 'File',
  18: 'Reference',
};

/** @param {Model} model */
const documentOf = model => ({ textDocument: { uri: uriOf(model.uri.path.slice(1)) } });

/**
 * @param {Model} model
 * @param {Position} position
 */
const at = (model, position) => ({ ...documentOf(model), position: pointOf(position.lineNumber, position.column) });

/** The server shows a picture by its address on disk, on the last line. @param {string} markdown */
function withPicture(markdown) {
  return markdown.replace(/\n!\[\]\((file:\S+)\)$/, (_, uri) => {
    const { href } = new URL(addressOf(pathOf(uri)), location.href);
    return `\n![The picture](${href.replaceAll('(', '%28').replaceAll(')', '%29')}|height=160)`;
  });
}

/** Monaco can show or change only a file that is open. @param {{uri: string, range: Stretch}[] | null} locations */
function opened(locations) {
  const inTexts = (locations ?? []).filter(({ uri }) => game.texts.includes(pathOf(uri)));
  return Promise.all(
    inTexts.map(async ({ uri, range }) => ({
      uri: (await openDocument(pathOf(uri))).model.uri,
      range: rangeOf(range),
    })),
  );
}

/** @param {any} item */
const suggestionOf = item => ({
  label: item.label,
  kind: monaco.languages.CompletionItemKind[KINDS[item.kind]],
  documentation: item.documentation,
  filterText: item.filterText,
  insertText: item.textEdit.newText,
  range: rangeOf(item.textEdit.range),
});

/** @param {any} symbol @returns {object} */
const symbolOf = symbol => ({
  name: symbol.name,
  detail: '',
  tags: [],
  kind: symbol.kind - 1,
  range: rangeOf(symbol.range),
  selectionRange: rangeOf(symbol.selectionRange),
  children: symbol.children.map(symbolOf),
});

/** @param {LanguageClient} client */
function provideRenaming(client) {
  monaco.languages.registerRenameProvider(SCRIPTS, {
    async resolveRenameLocation(/** @type {any} */ model, /** @type {Position} */ position) {
      const stretch = await client.ask('textDocument/prepareRename', at(model, position));
      return stretch
        ? { range: rangeOf(stretch), text: model.getValueInRange(rangeOf(stretch)) }
        : {
            rejectReason: `Only a ${model.getLanguageId() === 'ink' ? 'knot, stitch or label' : 'label'} can be renamed here.`,
          };
    },
    async provideRenameEdits(
      /** @type {Model} */ model,
      /** @type {Position} */ position,
      /** @type {string} */ newName,
    ) {
      try {
        const { changes } = await client.ask('textDocument/rename', { ...at(model, position), newName });
        await applyEdits(changes);
        return { edits: [] };
      } catch (error) {
        return { edits: [], rejectReason: messageOf(error) };
      }
    },
  });
}

/** @param {LanguageClient} client */
function provideMarks(client) {
  /** @param {string} path */
  function mark(path) {
    const markers = (client.problems.get(path) ?? []).map(({ range, severity, message }) => ({
      ...rangeOf(range),
      message,
      severity: severity === 1 ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    }));
    const model = documents.get(path)?.model;
    if (model) monaco.editor.setModelMarkers(model, 'footlight', markers);
  }
  onNews('problems', mark);
  onNews('documentOpened', ({ path }) => mark(path));
}

/** @param {LanguageClient} client */
export function provideLanguage(client) {
  const { languages } = monaco;
  languages.registerCompletionItemProvider(SCRIPTS, {
    triggerCharacters: [...'@[{#:.> '],
    async provideCompletionItems(
      /** @type {any} */ model,
      /** @type {Position} */ position,
      /** @type {any} */ context,
    ) {
      // In prose a space or a full stop asks for nothing, and in a command only the space after its name does.
      const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
      if (context.triggerCharacter === ' ' && !/(?:^\s*@\w+|->) $/.test(before)) return { suggestions: [] };
      return {
        suggestions: ((await client.ask('textDocument/completion', at(model, position))) ?? []).map(suggestionOf),
      };
    },
  });
  languages.registerHoverProvider(SCRIPTS, {
    async provideHover(/** @type {Model} */ model, /** @type {Position} */ position) {
      const hover = await client.ask('textDocument/hover', at(model, position));
      return hover && { range: rangeOf(hover.range), contents: [{ value: withPicture(hover.contents.value) }] };
    },
  });
  languages.registerDefinitionProvider([...SCRIPTS, 'toml'], {
    provideDefinition: async (/** @type {Model} */ model, /** @type {Position} */ position) =>
      opened(await client.ask('textDocument/definition', at(model, position))),
  });
  languages.registerReferenceProvider(SCRIPTS, {
    provideReferences: async (/** @type {Model} */ model, /** @type {Position} */ position) =>
      opened(await client.ask('textDocument/references', at(model, position))),
  });
  languages.registerDocumentSymbolProvider(SCRIPTS, {
    provideDocumentSymbols: async (/** @type {Model} */ model) =>
      ((await client.ask('textDocument/documentSymbol', documentOf(model))) ?? []).map(symbolOf),
  });
  provideRenaming(client);
  provideMarks(client);
}
