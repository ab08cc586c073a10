import { defineCommonmarkRule, envOf, type StateBlock, type StateInline } from "@kitchensink/commonmark";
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
  /**
   * Where dollars and brackets are formulas: on `all` pages, the default, or only on those that are `marked` while they
   * load, with `context.memo(Symbol.for("kitchensink.math"), () => true)`. A moved site's reader marks them.
   */
  readonly pages?: "all" | "marked" | undefined;
}

const MARK = Symbol.for("kitchensink.math");

const optionsSchema = v.object({
  macros: v.optional(v.record(v.string(), v.string()), {}),
  pages: v.optional(v.picklist(["all", "marked"]), "all"),
});

const math: ExtensionFactory<MathOptions> = withOptions(optionsSchema, ({ macros, pages }) => {
  const commands = Object.entries(macros).map(([name, tex]) => [name.startsWith("\\") ? name : `\\${name}`, tex]);
  function whereOn<Rest extends unknown[], State extends StateBlock | StateInline>(
    rule: (state: State, ...rest: Rest) => boolean,
  ) {
    const isOn = ({ env }: State): boolean => envOf(env).page.memo(MARK, () => false);
    return pages === "all" ? rule : (state: State, ...rest: Rest): boolean => isOn(state) && rule(state, ...rest);
  }
  const formulas = defineCommonmarkRule({
    name: "math",
    when: /\$|\\[([]|(?:```|~~~) *math/,
    setup(parser) {
      parser.inline.ruler.before("escape", "math", whereOn(inlineFormula));
      parser.inline.ruler.before("escape", "math_brackets", whereOn(bracketedFormula));
      const alt = ["paragraph", "reference", "blockquote", "list"];
      parser.block.ruler.before("fence", "math", whereOn(blockFormula), { alt });
      parser.block.ruler.before("fence", "math_brackets", whereOn(bracketedBlock), { alt });
      parser.renderer.rules.math = (tokens, index) => (tokens[index] ? drawFormula(tokens[index]) : "");
    },
    transform: (tokens, env) => typeset(tokens, env, Object.fromEntries(commands), pages === "marked"),
  });
  return defineExtension({ name: "math", apiVersion: 1, settings: mathSettings, syntax: [formulas] });
});

export default math;
