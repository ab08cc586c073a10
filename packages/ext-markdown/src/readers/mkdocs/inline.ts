import { escapeHtml } from "@kitchensink/core";
import type { WarnAt } from "../manuals/omissions.ts";
import { LIST } from "./attribute-lists.ts";

type Replacement = readonly [extension: string, pattern: RegExp, replace: (whole: string, inner: string) => string];

const ICON = new RegExp(`:((?:material|fontawesome|octicons|simple)-[a-z\\d-]+):(?:${LIST})?`, "g");
/** The icons that mostly stand for a word, as in a table of features. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^\w+-(?:solid-)?check(?:-all|-bold|-circle|-circle-fill)?(?:-\d+)?$/, "✓"],
  [/^\w+-(?:solid-)?(?:close|x|xmark)(?:-circle)?(?:-\d+)?$/, "✗"],
  [/-arrow-right(?:-\d+)?$/, "→"],
  [/-arrow-left(?:-\d+)?$/, "←"],
];
const SYMBOLS: Readonly<Record<string, string>> = {
  "(tm)": "™",
  "(c)": "©",
  "(r)": "®",
  "+/-": "±",
  "<-->": "↔",
  "-->": "→",
  "<--": "←",
  "=/=": "≠",
};

const wrapped = (tag: string) => (_: string, inner: string) => `<${tag}>${inner}</${tag}>`;

function keyName(key: string): string {
  if (/^["']/.test(key)) return key.slice(1, -1);
  return key.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function keys(_: string, inner: string): string {
  const names = inner.match(/"[^"]+"|'[^']+'|[^+]+/g) ?? [];
  return names.map((key) => `<kbd>${escapeHtml(keyName(key))}</kbd>`).join("+");
}

const REPLACEMENTS: readonly Replacement[] = [
  ["critic", /\{--([^{}]{1,2000}?)--\}/g, wrapped("del")],
  ["critic", /\{\+\+([^{}]{1,2000}?)\+\+\}/g, wrapped("ins")],
  ["critic", /\{==([^{}]{1,2000}?)==\}/g, wrapped("mark")],
  ["critic", /\{>>([^{}]{1,2000}?)<<\}/g, wrapped("small")],
  ["critic", /\{~~([^{}]{1,2000}?)~~\}/g, (_, inner) => `<del>${inner.replace("~>", "</del><ins>")}</ins>`],
  ["keys", /(?<![\\+])\+\+((?:(?:[\w-]+|"[^"\n]+"|'[^'\n]+')\+){0,9}(?:[\w-]+|"[^"\n]+"|'[^'\n]+'))\+\+/g, keys],
  ["mark", /(?<![\\=\w])==(?![\s=])([^=\n]{1,2000}?)(?<!\s)==(?![=\w])/g, wrapped("mark")],
  ["caret", /(?<![\\^])\^\^(?!\s)([^^\n]{1,2000}?)(?<!\s)\^\^/g, wrapped("ins")],
  ["caret", /(?<![\\[^])\^((?:[^\s^[\]\\]|\\ ){1,200})\^/g, wrapped("sup")],
  ["tilde", /(?<![\\~])~((?:[^\s~/\\]|\\ ){1,200})~(?!~)/g, wrapped("sub")],
  ["smartsymbols", /\((?:tm|c|r)\)|\+\/-|(?<![<-])(?:<-->|-->|<--)(?![>-])|=\/=/g, (sign) => SYMBOLS[sign] ?? sign],
];

/** An icon leaves a place for the site's stylesheet to draw in, as a component's `icon` does. */
export function replaceIcons(text: string, warn: WarnAt): string {
  return text.replace(ICON, (_, name: string) => {
    const sign = SIGNS.find(([pattern]) => pattern.test(name))?.[1];
    const hint = "use an emoji or an image, or draw [data-icon] in a stylesheet";
    if (!sign) warn(`:${name}:`, { message: "Material's icons are not drawn", hint });
    return sign ?? `<span data-icon=${name}></span>`;
  });
}

/** Writes the inline syntax of PyMdown's extensions as HTML. The code, tags and URLs of `text` have been set aside. */
export function replaceInlineSyntax(text: string, extensions: ReadonlyMap<string, unknown>): string {
  const wanted = REPLACEMENTS.filter(([extension]) => extensions.has(extension));
  return wanted.reduce((result, [, pattern, replace]) => result.replace(pattern, replace), text);
}
