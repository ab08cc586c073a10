import { defineCommonmarkRule } from "@kitchensink/commonmark";
import { defineExtension, type ExtensionFactory, withOptions } from "@kitchensink/core";
import * as v from "valibot";
import { bracketedBlock, bracketedFormula } from "./brackets.ts";
import { mathSettings } from "./settings.ts";
import { blockFormula, inlineFormula } from "./syntax.ts";
import { drawFormula, typeset } from "./typeset.ts";

export { mathSettings };

export interface MathOptions {
  /** Commands of your own, such as `{ "\\R": "\\mathbb{R}" }`. */
  readonly macros?: Record<string, string> | undefined;
}

const optionsSchema = v.object({ macros: v.optional(v.record(v.string(), v.string()), {}) });

const math: ExtensionFactory<MathOptions> = withOptions(optionsSchema, ({ macros }) => {
  const commands = Object.entries(macros).map(([name, tex]) => [name.startsWith("\\") ? name : `\\${name}`, tex]);
  const formulas = defineCommonmarkRule({
    name: "math",
    when: /\$|\\[([]|(?:```|~~~) *math/,
    setup(parser) {
      parser.inline.ruler.before("escape", "math", inlineFormula);
      parser.inline.ruler.before("escape", "math_brackets", bracketedFormula);
      const alt = ["paragraph", "reference", "blockquote", "list"];
      parser.block.ruler.before("fence", "math", blockFormula, { alt });
      parser.block.ruler.before("fence", "math_brackets", bracketedBlock, { alt });
      parser.renderer.rules.math = (tokens, index) => (tokens[index] ? drawFormula(tokens[index]) : "");
    },
    transform: (tokens, env) => typeset(tokens, env, Object.fromEntries(commands)),
  });
  return defineExtension({ name: "math", apiVersion: 1, settings: mathSettings, syntax: [formulas] });
});

export default math;
