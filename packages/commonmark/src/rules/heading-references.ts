import type { PageContext } from "@kitchensink/core";
import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { type HeadingTokens, headingsIn, idsOf, takeAttributes } from "../parse/headings.ts";
import { mentions } from "../parse/mentions.ts";
import { defineCommonmarkRule, envOf } from "../rule.ts";

/** What markdown-it takes for a link definition. Its `href` is filled in once headings have their ids. */
interface Target {
  readonly href: "";
  readonly title: "";
  readonly heading: HeadingTokens;
}

type Targets = Record<string, Target | undefined>;

/** `[Heading]` and `[text][Heading]` link to that heading, in any section of the page. A real definition wins. */
export const headingReferences = defineCommonmarkRule({
  name: "heading-references",
  when: mentions("]", /\](?!\()/y),
  setup(parser) {
    parser.core.ruler.before("inline", "define_headings", defineHeadings);
    parser.core.ruler.after("heading_ids", "link_headings", linkHeadings);
  },
});

function targetsIn(tokens: readonly Token[], parser: MarkdownIt): Targets {
  const targets: Targets = {};
  for (const heading of headingsIn(tokens)) {
    const label = parser.utils.normalizeReference(heading.inline.content);
    if (label) targets[label] ??= { href: "", title: "", heading };
  }
  return targets;
}

function targetsOfPage(page: PageContext, parser: MarkdownIt): Targets {
  const content = page.sections.filter(({ key }) => key === "main-content");
  const tokens: Token[] = [];
  for (const { format, body } of content.length > 1 ? content : []) {
    if (format === "cmark") parser.block.parse(body, parser, { page, options: {}, source: body }, tokens);
  }
  takeAttributes(tokens);
  return targetsIn(tokens, parser);
}

function defineHeadings({ tokens, env, md }: StateCore): void {
  const { page } = envOf(env);
  const ofPage = page.memo(targetsOfPage, () => targetsOfPage(page, md));
  env.references = Object.assign(Object.create(ofPage), targetsIn(tokens, md), env.references);
}

function linkHeadings({ tokens, env }: StateCore): void {
  const targets = env.references as Targets;
  for (const { children } of tokens) {
    for (const token of children ?? []) {
      const heading = token.type === "link_open" && token.meta && targets[String(token.meta.label)]?.heading;
      if (!heading) continue;
      const isHere = Object.hasOwn(targets, String(token.meta?.label));
      token.attrSet("href", `#${isHere ? heading.opener.attrGet("id") : idsOf(envOf(env).page).promise(heading)}`);
    }
  }
}
