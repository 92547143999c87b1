// Runs the grammars through the tokenizer that Visual Studio Code uses.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

await oniguruma.loadWASM(readFileSync(new URL(import.meta.resolve('vscode-oniguruma/release/onig.wasm'))));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => JSON.parse(readFileSync(new URL(`syntaxes/${scope.split('.')[1]}.json`, import.meta.url), 'utf8')),
});

// Each token that has a scope is written as ‹the scope's first word:its text›.
const cases = {
  nani: [
    '‹comment:; a note›',
    '‹entity:# 桟橋›',
    '‹keyword:@choice› ‹string:"›‹string:Go: now›‹string:"› ‹entity:goto:›#Été ‹entity:wait!›',
    '‹entity:Zoë.Glad:› I owe ‹variable:{n}›; ‹constant:\\[›no] ‹keyword:[wait› ‹constant:2›‹keyword:]›‹entity:<b>›ok',
  ],
  ink: [
    '‹entity:=== été› ===',
    '‹keyword:* * ›‹entity:(ask)› ‹keyword:[›Go‹keyword:]› ‹keyword:->› ‹entity:dock.night› ‹comment:// later›',
    '‹entity:Ana:› ‹variable:{n > 1:›some‹keyword:|›one‹keyword:}› ‹keyword:# back›‹string: Quay›',
    '‹storage:~› ‹keyword:temp› n = ‹constant:2›',
  ],
};

for (const [language, lines] of Object.entries(cases)) {
  test(language, async () => {
    const grammar = await registry.loadGrammar(`source.${language}`);
    for (const expected of lines) {
      const line = expected.replace(/‹\w+:|›/g, '');
      const tokens = grammar.tokenizeLine(line, textmate.INITIAL).tokens.map(({ startIndex, endIndex, scopes }) => {
        const text = line.slice(startIndex, endIndex);
        return scopes.length > 1 ? `‹${scopes.at(-1).split('.')[0]}:${text}›` : text;
      });
      assert.equal(tokens.join(''), expected);
    }
  });
}
