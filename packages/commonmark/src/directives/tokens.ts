import type { Directive, DrawnDirective } from "@kitchensink/core";
import type { Env, StateCore, Token } from "markdown-it";

/** What the tokens of a directive are made with: the state of any markdown-it rule. */
type State = Pick<StateCore, "Token" | "env">;

const HAS_DIRECTIVES = Symbol("has directives");

/** Notes in a text's `env` that its tokens hold a directive, so that a text with none is never searched. */
export function noteDirective(env: Env): void {
  env[HAS_DIRECTIVES] = true;
}

export function hasDirectives(env: Env): boolean {
  return env[HAS_DIRECTIVES] === true;
}

/** The directive that a token opens. */
export function directiveOf(token: Token | undefined): Directive | undefined {
  return token?.type === "directive_open" ? (token.meta?.directive as Directive) : undefined;
}

/**
 * The tokens of a block or container directive, for a syntax rule that offers another spelling of one. The tokens of
 * its inner prose go between `open` and `close`. Make them before markdown-it's `inline` rule runs.
 */
export function directiveTokens(
  state: State,
  directive: Directive,
  level: number,
): { readonly open: Token[]; readonly close: Token } {
  noteDirective(state.env);
  const { label, line } = directive;
  const map = [line, line + 1];
  const create = (type: string, nesting: Token["nesting"], fields: object): Token =>
    Object.assign(new state.Token(type, "", nesting), { block: true, level }, fields);
  const open = [create("directive_open", 1, { map, meta: { directive } })];
  if (label) open.push(create("inline", 0, { map, level: level + 1, content: label, children: [] }));
  return { open, close: create("directive_close", -1, {}) };
}

/** What a section type drew, where a token stands for that. */
export function drawnBy(token: Token | undefined): DrawnDirective | undefined {
  return token?.type === "directive" ? (token.meta?.drawn as DrawnDirective) : undefined;
}
