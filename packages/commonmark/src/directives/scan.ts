import type { Directive, Directives, PageContext } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { parserWith } from "../parse/parsers.ts";
import { directives } from "../rules/directives.ts";
import { fencedDivs } from "../rules/fenced-divs.ts";
import { tables } from "../rules/tables-and-strikethrough.ts";
import { directiveOf } from "./tokens.ts";

/** A directive that `scanDirectives` found. Its places are in the text that was scanned. */
export interface FoundDirective extends Directive {
  /** How many directives are around it. */
  readonly depth: number;
}

function collect(tokens: readonly Token[], outerDepth: number, found: FoundDirective[]): FoundDirective[] {
  let depth = outerDepth;
  for (const token of tokens) {
    const directive = directiveOf(token);
    if (directive) found.push({ ...directive, depth: depth++ });
    else if (token.type === "directive_close") depth--;
    else if (token.type === "inline") collect(token.children ?? [], depth, found);
  }
  return found;
}

export async function scan(text: string, describe: Directives["describe"]): Promise<FoundDirective[]> {
  const parser = await parserWith([tables, directives, fencedDivs]);
  // markdown-it would drop each carriage return, and every later place would move.
  const source = text.replaceAll("\r\n", " \n");
  const has: Directives["has"] = (key, namespace) => describe(key, namespace) !== undefined;
  // These three rules ask nothing else of a page while they parse.
  const page = { directives: { describe, has } } as PageContext;
  return collect(parser.parse(source, { page, options: {}, source }), 0, []);
}
