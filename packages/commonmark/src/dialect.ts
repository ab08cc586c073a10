import type { PageContext, ParsedProse, ProseOptions, SyntaxRule } from "@kitchensink/core";
import { render } from "./parse/render.ts";
import type { CommonmarkRule } from "./rule.ts";
import { bareUrls } from "./rules/bare-urls.ts";
import { bracketedSpans } from "./rules/bracketed-spans.ts";
import { codeBlocks } from "./rules/code-blocks.ts";
import { directives } from "./rules/directives.ts";
import { eastAsianText } from "./rules/east-asian-text.ts";
import { emoji } from "./rules/emoji.ts";
import { fencedDivs } from "./rules/fenced-divs.ts";
import { footnotes } from "./rules/footnotes.ts";
import { hashtags } from "./rules/hashtags.ts";
import { headingIds } from "./rules/heading-ids.ts";
import { headingReferences } from "./rules/heading-references.ts";
import { punctuation } from "./rules/punctuation.ts";
import { strikethrough, tables } from "./rules/tables-and-strikethrough.ts";
import { taskLists } from "./rules/task-lists.ts";
import { verbatimText } from "./rules/verbatim-text.ts";

/** What we add to CommonMark. Rules that work on the same stage run in this order. */
const ADDITIONS: readonly CommonmarkRule[] = [
  tables,
  strikethrough,
  footnotes,
  directives,
  fencedDivs,
  bracketedSpans,
  taskLists,
  bareUrls,
  eastAsianText,
  verbatimText,
  emoji,
  hashtags,
  punctuation,
  headingIds,
  headingReferences,
  codeBlocks,
];

function isOurs(rule: SyntaxRule): rule is CommonmarkRule {
  return rule.format === "cmark";
}

export function renderDialect(source: string, page: PageContext, options: ProseOptions): Promise<ParsedProse> {
  return render([...ADDITIONS, ...page.syntax.filter(isOurs)], { page, options, source });
}
