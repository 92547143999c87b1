// Loads the Monaco editor, and gives it the Studio's colours and languages.
import { onNews } from '../shell/server.js';
import { isDark } from '../shell/theme.js';
import { extensionOf } from '../shell/words.js';
import { GRAMMARS } from './grammars.js';

/** @type {Record<string, string>} */
const LANGUAGES = {
  nani: 'nani',
  ink: 'ink',
  toml: 'toml',
  html: 'html',
  css: 'css',
  cs: 'csharp',
  js: 'javascript',
  md: 'markdown',
};

/** The colour of each kind of token, as a name in shell/colors.css. */
const TOKENS = {
  '': 'text',
  comment: 'muted',
  keyword: 'code-command',
  tag: 'code-command',
  label: 'code-label',
  speaker: 'accent-text',
  'attribute.name': 'code-parameter',
  'attribute.value': 'code-value',
  string: 'code-value',
  number: 'code-value',
  variable: 'code-variable',
  type: 'code-label',
  delimiter: 'muted',
  metatag: 'muted',
};

const SURFACES = {
  'editor.background': 'page',
  'editor.foreground': 'text',
  'editorLineNumber.foreground': 'muted',
  'editorLineNumber.dimmedForeground': 'muted',
  'editorLineNumber.activeForeground': 'text',
  'editor.lineHighlightBackground': 'current-line',
  'editor.lineHighlightBorder': 'current-line',
  'editor.selectionBackground': 'selection',
  'editorCursor.foreground': 'accent-text',
  'editorIndentGuide.background1': 'line',
  'editorWidget.background': 'raised',
  'editorWidget.border': 'line-strong',
  'editorHoverWidget.background': 'raised',
  'editorSuggestWidget.selectedBackground': 'selection',
  'editorSuggestWidget.selectedForeground': 'text',
  'list.highlightForeground': 'accent-text',
  'editorSuggestWidget.focusHighlightForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'text',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'caution',
  focusBorder: 'accent-text',
};

/** @type {any} Monaco's API, once loadMonaco has finished. Its types are not among the page's. */
export let monaco;

/** @param {string} path */
export const languageOf = path => LANGUAGES[extensionOf(path)] ?? 'plaintext';

/** @param {string} path */
export const isScript = path => ['nani', 'ink'].includes(languageOf(path));

function applyTheme() {
  const style = getComputedStyle(document.documentElement);
  const colorOf = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`).trim();
  monaco.editor.defineTheme('studio', {
    base: isDark() ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKENS).map(([token, name]) => ({
      token,
      foreground: colorOf(name),
      fontStyle: token === 'speaker' || token === 'label' ? 'bold' : '',
    })),
    colors: Object.fromEntries(Object.entries(SURFACES).map(([key, name]) => [key, colorOf(name)])),
  });
  monaco.editor.setTheme('studio');
}

export async function loadMonaco() {
  const host = /** @type {any} */ (window);
  host.require.config({ paths: { vs: new URL('vs', location.href).href } });
  const loaded = new Promise((resolve, reject) => host.require(['vs/editor/editor.main'], resolve, reject));

  // Monaco measures its typeface once.
  await Promise.all([loaded, document.fonts.load('15px Inter'), document.fonts.load('600 15px Inter')]);
  monaco = host.monaco;
  for (const [id, { rules, configuration }] of Object.entries(GRAMMARS)) {
    monaco.languages.register({ id });
    monaco.languages.setMonarchTokensProvider(id, { unicode: true, tokenizer: rules });
    monaco.languages.setLanguageConfiguration(id, configuration);
  }

  // What is wrong in a sheet is for the language server to say, and the tool does not carry TypeScript's service.
  monaco.css.cssDefaults.setOptions({ validate: false });
  monaco.typescript.javascriptDefaults.setModeConfiguration({});
  onNews('theme', applyTheme);
  applyTheme();
}
