import type { Awaitable, PageContext, ProseOptions, SyntaxRule } from "@kitchensink/core";
import type { Env, MarkdownIt, Token } from "markdown-it";

/** The `env` that markdown-it hands to rules, for one text. */
export interface CommonmarkEnv extends Env {
  /** The page that the text is for: its assets, ids, warnings and other sections. */
  readonly page: PageContext;
  readonly options: ProseOptions;
  readonly source: string;
}

/** An addition to the syntax of CommonMark. `defineCommonmarkRule` makes one. */
export interface CommonmarkRule extends SyntaxRule {
  readonly format: "cmark";
  /** A quick test of a text. Where it fails, the rule is neither set up nor run. Default: every text. */
  readonly when?: RegExp | ((source: string, options: ProseOptions) => boolean);
  /** Adds to a parser, as any markdown-it plugin does. The parser is shared, so state belongs in `env`. */
  setup?(parser: MarkdownIt): Awaitable<void>;
  /** Changes the tokens of one text after parsing, before its facts are gathered and its HTML is written. */
  transform?(tokens: Token[], env: CommonmarkEnv): Awaitable<void>;
}

/**
 * Makes a piece of CommonMark syntax, for an extension's `syntax` list.
 *
 * @example
 * const ruledLine = defineCommonmarkRule({
 *   name: "ruled-line",
 *   when: /---/,
 *   transform(tokens) {
 *     for (const token of tokens) if (token.type === "hr") token.attrSet("class", "ruled");
 *   },
 * });
 */
export function defineCommonmarkRule(rule: Omit<CommonmarkRule, "format">): CommonmarkRule {
  return { ...rule, format: "cmark" };
}

/** Gives markdown-it's `env` its type. */
export function envOf(env: Env | undefined): CommonmarkEnv {
  return env as CommonmarkEnv;
}
