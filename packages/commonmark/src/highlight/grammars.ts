import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type * as PrismModule from "prismjs";

type Prism = typeof PrismModule;
type Names = string | readonly string[] | undefined;
type Catalogue = Readonly<Record<string, { readonly alias?: Names; readonly require?: Names }>>;
type Tokenizer = (code: string) => PrismModule.TokenStream;

const require = createRequire(import.meta.url);

/** Names that people write and Prism lacks. */
const OUR_ALIASES = {
  bash: "zsh ksh fish",
  c: "h",
  cpp: "c++ cc cxx hpp",
  csharp: "c#",
  fsharp: "f# fs",
  go: "golang",
  hcl: "terraform tf",
  javascript: "mjs cjs node",
  json: "jsonc jsonl",
  makefile: "make",
  markdown: "cmark commonmark",
  markup: "vue svelte xhtml",
  objectivec: "objective-c",
  powershell: "ps1 pwsh",
  python: "python3 py3",
  rust: "rs",
  "shell-session": "console terminal",
};

/** Languages that hold others. */
const EMBEDDED: Readonly<Record<string, readonly string[]>> = { markup: ["css", "javascript"], markdown: ["yaml"] };

/** Scripts in the browser draw these from their plain text. */
const LEFT_PLAIN = ["meta", "mermaid"];

let catalogue: Catalogue | undefined;
let idsByName: Map<string, string> | undefined;
const tokenizers = new Map<string, Tokenizer>();

function listOf(names: Names): readonly string[] {
  return typeof names === "string" ? [names] : (names ?? []);
}

function idOf(name: string): string | undefined {
  catalogue ??= require("prismjs/components.json").languages as Catalogue;
  idsByName ??= new Map([
    ...Object.entries(catalogue).flatMap(([id, { alias }]) => [id, ...listOf(alias)].map((one) => [one, id] as const)),
    ...Object.entries(OUR_ALIASES).flatMap(([id, names]) => names.split(" ").map((one) => [one, id] as const)),
  ]);
  return LEFT_PLAIN.includes(name) ? undefined : idsByName.get(name);
}

function runComponent(id: string, scope: Readonly<Record<string, unknown>>): void {
  const filename = require.resolve(`prismjs/components/prism-${id}.min.js`);
  compileFunction(readFileSync(filename, "utf8"), Object.keys(scope), { filename })(...Object.values(scope));
}

/**
 * Each language gets a Prism of its own. Grammars change one another as they load, so with one shared copy a block's
 * markup would depend on which articles its thread had met before.
 */
function createTokenizer(language: string): Tokenizer {
  const module = { exports: {} };
  runComponent("core", { module, global: undefined, window: undefined });
  const prism = module.exports as Prism;
  const loaded = new Set<string>();
  const load = (id: string): void => {
    if (loaded.has(id)) return;
    loaded.add(id);
    for (const needed of listOf(catalogue?.[id]?.require)) load(needed);
    runComponent(id, { Prism: prism });
    for (const embedded of EMBEDDED[id] ?? []) load(embedded);
  };
  load(language);

  return (code) => {
    const grammar = prism.languages[language];
    if (!grammar) return code;
    // Template languages such as PHP cut their tags out of the code in one hook, and put them back in the other.
    const job = { code, grammar, language, tokens: [] as PrismModule.TokenStream };
    prism.hooks.run("before-tokenize", job);
    job.tokens = prism.tokenize(job.code, job.grammar);
    prism.hooks.run("after-tokenize", job);
    return job.tokens;
  };
}

/** The tokenizer for a language's name in any letter case, loaded on first use. */
export function tokenizerFor(name: string): Tokenizer | undefined {
  const id = idOf(name.toLowerCase());
  if (id && !tokenizers.has(id)) tokenizers.set(id, createTokenizer(id));
  return id ? tokenizers.get(id) : undefined;
}
