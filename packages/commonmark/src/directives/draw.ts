import type { Directive, DrawnDirective, ParsedProse } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { FastToken } from "../fast/token.ts";
import type { CommonmarkEnv } from "../rule.ts";
import { directiveOf } from "./tokens.ts";

type ToProse = (tokens: readonly Token[]) => ParsedProse;

/** A directive whose closing token is still to come. */
interface OpenDirective {
  readonly opener: Token;
  readonly directive: Directive;
  /** Where its own tokens start, among those kept so far. */
  readonly start: number;
  readonly children: DrawnDirective[];
}

function asBlock(children: Token[]): Token {
  return Object.assign(new FastToken("inline", "", 0), { children });
}

function splitInner(directive: Directive, inner: Token[]): { label?: Token[]; content?: Token[] } {
  if (directive.form === "inline") return inner.length > 0 ? { label: [asBlock(inner)] } : {};
  const label = directive.label ? inner.splice(0, 1) : undefined;
  return { label, content: inner.length > 0 ? inner : undefined };
}

/**
 * Replaces the tokens of each directive with one that holds what its section type drew. The innermost is drawn first,
 * so a container gets its prose as finished HTML.
 */
export async function drawDirectives(tokens: readonly Token[], env: CommonmarkEnv, toProse: ToProse): Promise<Token[]> {
  const kept: Token[] = [];
  const open: OpenDirective[] = [];
  for (const token of tokens) {
    const directive = directiveOf(token);
    const closed = token.type === "directive_close" ? open.pop() : undefined;
    if (directive) open.push({ opener: token, directive, start: kept.length, children: [] });
    else if (closed) {
      const { label, content } = splitInner(closed.directive, kept.splice(closed.start));
      const parts = { label: label && toProse(label), content: content && toProse(content), children: closed.children };
      const drawn = await env.page.directives.draw(closed.directive, parts);
      open.at(-1)?.children.push(drawn);
      const { block, level } = closed.opener;
      kept.push(
        Object.assign(new FastToken("directive", "", 0), { block, level, content: drawn.text, meta: { drawn } }),
      );
    } else {
      if (token.children?.some(directiveOf)) token.children = await drawDirectives(token.children, env, toProse);
      kept.push(token);
    }
  }
  return kept;
}
