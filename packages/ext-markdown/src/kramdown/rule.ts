import { defineCommonmarkRule } from "@kitchensink/commonmark";

/** Kramdown's `{: .class #id key="value"}`, after or before a block and after a span, in plain Markdown. */
export const kramdownAttributes = defineCommonmarkRule({
  name: "kramdown-attributes",
  when: (source, { plain }) => plain === true && source.includes("{:"),
  setup: async (parser) => (await import("./attributes.ts")).addAttributeRules(parser),
});
