import { defineCommonmarkRule } from "../rule.ts";
import { warnOfDroppedCells } from "./dropped-cells.ts";

export const tables = defineCommonmarkRule({
  name: "tables",
  when: (source) => source.includes("|"),
  setup: (parser) => void parser.enable("table"),
  transform: warnOfDroppedCells,
});

export const strikethrough = defineCommonmarkRule({
  name: "strikethrough",
  when: (source) => source.includes("~~"),
  setup(parser) {
    parser.enable("strikethrough");
    // The element that GitHub's specification gives.
    parser.renderer.rules.s_open = () => "<del>";
    parser.renderer.rules.s_close = () => "</del>";
  },
});
