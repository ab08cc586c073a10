import type { Mention } from "@kitchensink/core";
import type { Token } from "markdown-it";

/** Stands for each character of code. It is in no URL, and is no space, so that nothing is offered there. */
export const CODE = "\0";

const CODE_SPAN_OR_COMMENT =
  /\\.|(?<!`)(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,2000}?(?<!`)\1(?!`)|<!--[\s\S]{0,10000}?-->/g;

// markdown-it keeps no place inside a line, so links are found in the text. In each, one group is the URL.
const LINKS = [
  /\]\([ \t]*(?:<([^<>\n]*)>|((?:[^\s()\0]|\([^\s()]*\))+))(?=\s*(?:\)|["'(]))/dg,
  /^[ >]*\[(?!\^)[^\]\n]+\]:\s*(?:<([^<>\n]*)>|([^\s\0]+))/dgm,
  /\s(?:href|src|poster)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/dgi,
];
const PAGE_BY_NAME = /\[\[([^[\]|\n\0]+)(?:\|[^[\]\n]*)?\]\]/dg;

const masked = (text: string): string => text.replace(/[^\n]/g, CODE);

/** The same text with its code and its comments masked, so that every offset holds. */
export function withoutCode(body: string, tokens: readonly Token[], starts: readonly number[]): string {
  let [result, done] = ["", 0];
  for (const { type, map } of tokens) {
    if (!map || (type !== "fence" && type !== "code_block")) continue;
    const [start = body.length, end = body.length] = map.map((line) => starts[line]);
    result += body.slice(done, start) + masked(body.slice(start, end));
    done = end;
  }
  return (result + body.slice(done)).replace(CODE_SPAN_OR_COMMENT, masked);
}

function mentionsOf(prose: string, pattern: RegExp, kind: "link" | "page"): Mention[] {
  return [...prose.matchAll(pattern)].flatMap(({ indices }) => {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? [];
    return start === undefined || end === undefined ? [] : [{ kind, start, end }];
  });
}

/** Every link's URL in text whose code is masked, and every `[[name]]` of a page. */
export function findLinks(prose: string): Mention[] {
  return [
    ...LINKS.flatMap((pattern) => mentionsOf(prose, pattern, "link")),
    ...mentionsOf(prose, PAGE_BY_NAME, "page"),
  ];
}
