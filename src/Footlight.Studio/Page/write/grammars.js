// How the editor colours and indents scripts and TOML. What a line means is for the language server to say.

const PAIRS = [
  { open: '{', close: '}' },
  { open: '[', close: ']' },
  { open: '"', close: '"' },
];
const SPEAKER = [/^\s*[\p{L}\p{N}_]+(?:[.,][\p{L}\p{N}_]+)*:(?= )/u, 'speaker'];
const STRING = [/"(?:[^"\\]|\\.)*"?/u, 'string'];
const ARGUMENTS = [
  [/\{[^}]*\}?/u, 'variable'],
  STRING,
  [/\p{L}\w*:|!\p{L}\w*|\p{L}\w*!(?!=)/u, 'attribute.name'],
  [/[^\s{"\]]+/u, 'attribute.value'],
];

export const GRAMMARS = {
  nani: {
    rules: {
      root: [
        [/^\s*;.*/u, 'comment'],
        [/^\s*#.*/u, 'label'],
        [/^\s*@[^\s]*$/u, 'keyword'],
        [/^\s*@[^\s]*/u, 'keyword', '@command'],
        SPEAKER,
        [/\\./u, ''],
        [/\[[^\s\]]*/u, 'keyword', '@inline'],
        [/\{[^}]*\}?/u, 'variable'],
        [/<[^<>]+>/u, 'metatag'],
        [/[^\\[{<]+/u, ''],
      ],
      command: [[/^./u, '@rematch', '@pop'], ...ARGUMENTS],
      inline: [[/^./u, '@rematch', '@pop'], [/\]/u, 'keyword', '@pop'], ...ARGUMENTS],
    },
    configuration: { comments: { lineComment: ';' }, autoClosingPairs: PAIRS, wordPattern: /[\p{L}\p{N}_]+/u },
  },
  ink: {
    rules: {
      root: [
        [/\/\/.*/u, 'comment'],
        [/\/\*/u, 'comment', '@comment'],
        [/^\s*=.*/u, 'label'],
        [/^\s*(?:VAR|CONST|LIST|INCLUDE|EXTERNAL)\b/u, 'keyword'],
        [/^\s*~.*/u, 'variable'],
        [/^\s*(?:[*+]\s*|-(?!>)\s*)+/u, 'keyword'],
        SPEAKER,
        [/\\./u, ''],
        [/(?:->|<-)\s*[\p{L}\p{N}_.]*/u, 'type'],
        [/#[^#]*/u, 'attribute.name'],
        [/\{[^{}]*\}/u, 'variable'],
        [/[[\]{}]|<>/u, 'keyword'],
      ],
      comment: [
        [/\*\//u, 'comment', '@pop'],
        [/./u, 'comment'],
      ],
    },
    configuration: {
      comments: { lineComment: '//', blockComment: ['/*', '*/'] },
      autoClosingPairs: PAIRS,
      wordPattern: /[\p{L}\p{N}_]+/u,
    },
  },
  toml: {
    rules: {
      root: [
        [/#.*/u, 'comment'],
        [/^\[[^#]*\]/u, 'label'],
        [/[\p{L}\p{N}_.-]+(?=\s*=)/u, 'attribute.name'],
        STRING,
        [/'[^']*'?/u, 'string'],
        [/[\w.+-]+/u, 'number'],
      ],
    },
    configuration: { comments: { lineComment: '#' }, autoClosingPairs: PAIRS },
  },
};
