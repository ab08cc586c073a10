// Makes the pages of the API reference from the sources' types and doc comments. It needs no build.
import { API } from "typescript/sync";
import { ROOT, releasedPackages } from "../workspace.mjs";
import { declarationReader } from "./declaration-text.mjs";
import { entryPoints, exportsOf, openProject, sourceOptions } from "./public-api.mjs";

/** An entry point is on the first page that matches it. */
const PAGES = [
  ["core", "The plugin API", /\/core$/, "What layouts and extensions are made of"],
  ["commonmark", "CommonMark rules", /\/commonmark/, "Additions to the syntax of prose"],
  ["layout-kit", "The layout kit", /\/layout-kit/, "The theme, feeds and page parts that layouts share"],
  ["layouts", "Shipped layouts", /\/layout-/, "Their options, and the components that a site can replace"],
  ["extensions", "Shipped extensions", /\/ext-/, "Their options, settings and section types"],
  ["testing", "The testing kit", /\/testing/, "Builds sites from strings, and checks plugins"],
  ["dhall", "The Dhall library", /^dhall-ts/, "Evaluates Dhall from JavaScript"],
  ["hosts", "Programs that build sites", /./, "The engine, the servers, and what they need of core"],
];

const MADE = "<!-- Made from the types by `pnpm run api-reference`. Edit the doc comments, not this page. -->";

function fenced(code) {
  const fence = code.includes("```") ? "````" : "```";
  return `${fence}tsx\n${code}\n${fence}`;
}

function exportSection({ name, comment, code }, level) {
  const [text, ...examples] = comment.split(/^@example\s*/m);
  const prose = text.replace(/@deprecated\b/, "**Deprecated.**").replace(/\{@link (\w+)\}/g, "`$1`");
  const parts = [`${level} ${name}`, prose.trim(), code && fenced(code)];
  return [...parts, ...examples.map((example) => `For example:\n\n${fenced(example.trim())}`)];
}

function page(title, entries) {
  const isAlone = entries.length === 1;
  const sections = entries.flatMap(({ specifier, description, exports }) => [
    isAlone ? `These are exported by \`${specifier}\`.` : `## ${specifier}`,
    description && `${description}.`,
    ...exports.flatMap((each) => exportSection(each, isAlone ? "##" : "###")),
  ]);
  return `${[`# ${title}`, ...sections, MADE].filter(Boolean).join("\n\n")}\n`;
}

/** Each entry point, with the `{ name, comment, code }` of each of its exports. */
export function readExports() {
  const api = new API({ cwd: ROOT });
  const entries = entryPoints(ROOT);
  const sources = entries.map(({ source }) => source);
  const project = openProject(api, sources, sourceOptions(api, ROOT));
  const exported = sources.map((source) => exportsOf(project, source));
  const read = declarationReader(api, project, new Set(exported.flat().map(({ name }) => name)));
  const descriptions = new Map(releasedPackages().map(({ manifest }) => [manifest.name, manifest.description]));
  const described = entries.map(({ specifier }, index) => ({
    specifier,
    description: descriptions.get(specifier),
    exports: exported[index]
      .map(({ name, symbol }) => ({ name, ...read(symbol, name) }))
      .sort((a, b) => a.name.localeCompare(b.name, "en")),
  }));
  api.close();
  return described.sort((a, b) => (a.specifier < b.specifier ? -1 : 1));
}

/** The text of each page of docs/api, by its file's name. */
export function referencePages(entries) {
  const pageOf = ({ specifier }) => PAGES.find(([, , pattern]) => pattern.test(specifier))[0];
  const pages = PAGES.map(([name, title]) => [
    `${name}.md`,
    page(
      title,
      entries.filter((it) => pageOf(it) === name),
    ),
  ]);
  const rows = PAGES.map(([name, title, , about]) => `| [${title}](${name}.md) | ${about} |`);
  const opening =
    "Every export of every package, with its type. [Plugin API](../plugin-api.md) explains how they fit together.";
  const index = ["# API reference", opening, ["| Page | Holds |", "| --- | --- |", ...rows].join("\n"), MADE];
  return Object.fromEntries([["index.md", `${index.join("\n\n")}\n`], ...pages]);
}
