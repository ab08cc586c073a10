import { type CommonmarkRule, defineCommonmarkRule, envOf, lineStarts } from "@kitchensink/commonmark";
import { hasNotation } from "./code-lines.ts";
import { hasOptions, readCodeOptions } from "./code-options.ts";
import { drawCode, type Warn } from "./draw-code.ts";

/** A fence with more than a language after it, or a comment that marks a line. */
const MAY_HAVE_OPTIONS = /(?:```|~~~) ?[\w+#.-]{0,40}(?:[ \t]{1,40}\S|[^\w\s`~+#.-])|\[!code /;

/** Titles, line numbers and marks in fenced code. A block that has none of them is drawn as it is without this rule. */
export const codeBlocks: CommonmarkRule = defineCommonmarkRule({
  name: "code-block-options",
  optIn: true,
  when: MAY_HAVE_OPTIONS,
  setup(parser) {
    const drawPlainly = parser.renderer.rules.fence;
    parser.renderer.rules.fence = (tokens, index, parserOptions, env, renderer) => {
      const { content = "", info = "", map } = tokens[index] ?? {};
      const options = readCodeOptions(info);
      if (!hasOptions(options) && !hasNotation(content))
        return drawPlainly?.(tokens, index, parserOptions, env, renderer) ?? "";
      const { page, source } = envOf(env);
      const warn: Warn = (message, hint) => page.warn(message, { hint, offset: lineStarts(source)[map?.[0] ?? 0] });
      return `${drawCode(content, options, page, warn)}\n`;
    };
  },
});
