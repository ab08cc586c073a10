import { type Directive, parseHeader } from "@kitchensink/core";
import type { StateCore, Token } from "markdown-it";
import { lineStarts } from "../parse/lines.ts";
import { envOf } from "../rule.ts";
import { noteLookalike } from "./lookalikes.ts";
import { directiveTokens } from "./tokens.ts";

/** A code fence that opens with a section's header, as in `ext:recipe.yaml soup`, holds that section's body. */
export function fencedDirectives(state: StateCore): void {
  let starts: readonly number[] | undefined;
  state.tokens = state.tokens.flatMap((token): Token | Token[] => {
    const header = token.type === "fence" ? parseHeader(`=${token.info.trim()}`) : undefined;
    if (!header) return token;
    starts ??= lineStarts(state.src);
    const line = token.map?.[0] ?? 0;
    const offset = state.src.indexOf(token.markup, starts[line]);
    const written = (token.markup + token.info).trimEnd();
    if (!envOf(state.env).page.directives.has(header.key, header.namespace)) {
      noteLookalike(state.env, { key: header.key, written, offset, reason: "unknown" });
      return token;
    }
    const place = { offset, length: written.length, line };
    const directive: Directive = { form: "fence", ...header, attributes: [], text: token.content, ...place };
    const { open, close } = directiveTokens(state, directive, token.level);
    return [...open, close];
  });
}
