import type { ParsedProse, ProseFacts } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { drawDirectives } from "../directives/draw.ts";
import { hasDirectives } from "../directives/tokens.ts";
import type { CommonmarkEnv, CommonmarkRule } from "../rule.ts";
import { gatherFacts } from "./facts.ts";
import { parserWith } from "./parsers.ts";
import { blockText } from "./plain-text.ts";

/** One parse gives the HTML, the text and the facts. With no rules, this is CommonMark as specified. */
export async function render(rules: readonly CommonmarkRule[], env: CommonmarkEnv): Promise<ParsedProse> {
  const { source, options, page } = env;
  const needed = rules.filter(({ when }) =>
    typeof when === "function" ? when(source, options) : !when || source.search(when) >= 0,
  );
  const parser = await parserWith(needed);
  const parsed = parser.parse(source, env);
  for (const rule of needed) if (rule.transform) await rule.transform(parsed, env);
  const toProse = (tokens: readonly Token[]): ParsedProse =>
    new Prose(parser.renderer.render(tokens as Token[], parser.options, env), gatherFacts(tokens, page), tokens);
  const drawn = hasDirectives(env) ? await drawDirectives(parsed, env, toProse) : parsed;
  return toProse(options.inline && isOneParagraph(drawn) ? drawn.slice(1, 2) : drawn);
}

class Prose implements ParsedProse {
  readonly html: string;
  readonly facts: ProseFacts;
  readonly #tokens: readonly Token[];

  constructor(html: string, facts: ProseFacts, tokens: readonly Token[]) {
    this.html = html;
    this.facts = facts;
    this.#tokens = tokens;
  }

  get text(): string {
    return blockText(this.#tokens);
  }
}

function isOneParagraph(tokens: readonly Token[]): boolean {
  return tokens.length === 3 && tokens[0]?.type === "paragraph_open";
}
