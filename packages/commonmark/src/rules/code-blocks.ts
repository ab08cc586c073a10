import { highlight } from "../highlight/highlight.ts";
import { codeLanguage } from "../parse/code-language.ts";
import { defineCommonmarkRule } from "../rule.ts";

export const codeBlocks = defineCommonmarkRule({
  name: "code-blocks",
  setup(parser) {
    parser.renderer.rules.fence = (tokens, index) => {
      const { content = "", info = "" } = tokens[index] ?? {};
      return `${highlight(content, codeLanguage(parser.utils.unescapeAll(info)))}\n`;
    };
  },
});
