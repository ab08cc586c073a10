import { defineCommonmarkRule } from "@kitchensink/commonmark";
import { defineExtension, type Extension } from "@kitchensink/core";
import { markCallouts } from "./mark-callouts.ts";

const callouts = defineCommonmarkRule({
  name: "callouts",
  when: /\[!|:::/,
  setup: (parser) => parser.core.ruler.before("inline", "callouts", markCallouts),
});

const extension: Extension = defineExtension({ name: "callouts", apiVersion: 1, syntax: [callouts] });

export default extension;
