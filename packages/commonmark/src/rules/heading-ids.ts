import { type PageContext, scanTags } from "@kitchensink/core";
import type { StateCore, Token } from "markdown-it";
import { type HeadingTokens, headingsIn, idsOf, takeAttributes } from "../parse/headings.ts";
import { defineCommonmarkRule, envOf } from "../rule.ts";

export const headingIds = defineCommonmarkRule({
  name: "heading-ids",
  setup(parser) {
    parser.core.ruler.before("inline", "heading_attributes", ({ tokens }) => takeAttributes(tokens));
    // Before punctuation is typeset, so that `--flag` keeps its hyphens.
    parser.core.ruler.before("smartquotes", "heading_ids", assignIds);
  },
});

function assignIds({ tokens, env, src }: StateCore): void {
  const { page } = envOf(env);
  if (src.includes("<") || src.includes("{")) reserveWrittenIds(tokens, page);
  const headings = headingsIn(tokens);
  if (headings.length === 0) return;
  const ids = idsOf(page);
  const hasOwnId = ({ opener }: HeadingTokens): number => Number(opener.attrIndex("id") >= 0);
  for (const heading of headings.sort((a, b) => hasOwnId(b) - hasOwnId(a))) {
    heading.opener.attrSet("id", ids.assign(heading));
  }
}

/** The ids of divs, spans and raw HTML stay as written, since styles and scripts rely on them. Headings give way. */
function reserveWrittenIds(tokens: readonly Token[], page: PageContext): void {
  for (const token of tokens) {
    if (token.children) reserveWrittenIds(token.children, page);
    const isRaw = token.type === "html_block" || token.type === "html_inline";
    const raw = isRaw ? scanTags(token.content).flatMap(({ attributes }) => attributes) : [];
    for (const { name, value } of raw) if (name === "id") page.uniqueId(value);
    const id = token.type === "heading_open" ? null : token.attrGet("id");
    if (id !== null) page.uniqueId(String(id));
  }
}
