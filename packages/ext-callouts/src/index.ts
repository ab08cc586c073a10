import { addContainerSpelling, defineCommonmarkRule, envOf } from "@kitchensink/commonmark";
import { defineExtension, type Extension } from "@kitchensink/core";
import { aside } from "./aside.tsx";
import { markCallouts } from "./mark-callouts.ts";
import { admonition, foldedAdmonition, titledFence } from "./spellings.ts";

/** `::: note` already shows as a div, so it becomes a callout only for a site that lists this extension. */
const divs = defineCommonmarkRule({ name: "callout-divs", optIn: true, when: () => false });

const callouts = defineCommonmarkRule({
  name: "callouts",
  when: (source) => ["[!", ":::", "!!!", "???"].some((mark) => source.includes(mark)),
  setup(parser) {
    for (const spelling of [titledFence, admonition, foldedAdmonition]) addContainerSpelling(parser, spelling);
    parser.core.ruler.before("inline", "callouts", (state) =>
      markCallouts(state, envOf(state.env).page.syntax.includes(divs)),
    );
  },
});

const extension: Extension = defineExtension({
  name: "callouts",
  apiVersion: 1,
  sectionTypes: [aside],
  syntax: [callouts, divs],
});

export default extension;
