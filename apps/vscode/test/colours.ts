import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

// Ours are found as the editor finds them, through the manifest. The others are those that it comes with.
const contributed = require("../package.json").contributes.grammars;
const grammars = [
  ...contributed.map(({ path }) => readJson(new URL(`../${path}`, import.meta.url))),
  ...["markdown", "json", "yaml", "css", "html"].map((name) =>
    readJson(require.resolve(`tm-grammars/grammars/${name}.json`)),
  ),
];

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => grammars.find(({ scopeName }) => scopeName === scope),
  getInjections: (scope) =>
    contributed.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
});

/** Colours a text, and gives a function from a piece of it to the scopes at that piece's start. */
export async function colour(scope: string, text: string): Promise<(piece: string) => string> {
  const grammar = await registry.loadGrammar(scope);
  let state = textmate.INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return { line, tokens };
  });
  return (piece) => {
    const { line, tokens } = lines.find(({ line }) => line.includes(piece));
    return tokens.find(({ endIndex }) => endIndex > line.indexOf(piece)).scopes.join(" ");
  };
}
