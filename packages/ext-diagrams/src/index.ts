import {
  codeLanguage,
  defineCommonmarkRule,
  directiveTokens,
  lineStarts,
  respell,
  type StateCore,
  type Token,
} from "@kitchensink/commonmark";
import { defineExtension, type Extension } from "@kitchensink/core";
import { diagramType } from "./diagram-type.tsx";
import { drawGraphviz } from "./graphviz.ts";

const mermaid = diagramType("mermaid", async (text) => (await import("./mermaid/draw-mermaid.ts")).drawMermaid(text));
const graphviz = diagramType("graphviz", drawGraphviz);

const KEYS = new Map([
  ["mermaid", "mermaid"],
  ["dot", "graphviz"],
  ["graphviz", "graphviz"],
]);

function fencesToDirectives(state: StateCore): void {
  const starts = lineStarts(state.src);
  state.tokens = state.tokens.flatMap((token): Token | Token[] => {
    const { type, info, markup, content, map, level } = token;
    const key = type === "fence" ? KEYS.get(codeLanguage(info).toLowerCase()) : undefined;
    if (!key || /\ssource(?:\s|$)/.test(info.replace(/"[^"]*"/g, ""))) return token;
    const line = map?.[0] ?? 0;
    const place = { offset: state.src.indexOf(markup, starts[line]), length: markup.length + info.length, line };
    const directive = respell({ key, label: /\btitle="([^"]*)"/.exec(info)?.[1] }, place);
    const { open, close } = directiveTokens(state, { ...directive, text: content }, level);
    return [...open, close];
  });
}

const fences = defineCommonmarkRule({
  name: "diagrams/fences",
  when: /(?:```|~~~)[ \t{.]*(?:mermaid|dot|graphviz)\b/i,
  setup: (parser) => parser.core.ruler.before("inline", "diagram_fences", fencesToDirectives),
});

const extension: Extension = defineExtension({
  name: "diagrams",
  apiVersion: 1,
  sectionTypes: [mermaid, graphviz],
  syntax: [fences],
});

export default extension;
