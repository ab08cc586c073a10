import { blockDirective } from "../directives/block-rule.ts";
import { fencedDirectives } from "../directives/fence-rule.ts";
import { inlineDirective, placeInlineDirectives } from "../directives/inline-rule.ts";
import { reportLookalikes } from "../directives/lookalikes.ts";
import { mentions } from "../parse/mentions.ts";
import { defineCommonmarkRule } from "../rule.ts";

/** Any section type, written in prose: `:key[…]`, `::key`, `:::key`, or a code fence that opens with its header. */
export const directives = defineCommonmarkRule({
  name: "directives",
  when: mentions(":", /(?<![a-z\d:]):(?::+[a-z]|[a-z][\w-]{0,63}[[{])|:(?<=[`~][ \t]*(?:ext|base|generator):)/iy),
  setup(parser) {
    parser.block.ruler.before("fence", "directive", blockDirective, {
      alt: ["paragraph", "reference", "blockquote", "list"],
    });
    parser.inline.ruler.before("escape", "directive", inlineDirective);
    parser.core.ruler.after("block", "fenced_directives", fencedDirectives);
    parser.core.ruler.after("inline", "place_inline_directives", placeInlineDirectives);
  },
  transform: (_tokens, env) => reportLookalikes(env),
});
