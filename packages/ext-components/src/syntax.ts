import {
  addContainerSpelling,
  type CommonmarkRule,
  defineCommonmarkRule,
  directiveTokens,
  lineStarts,
  respell,
  type StateCore,
  type Token,
} from "@kitchensink/commonmark";

const MKDOCS_TAB = /^===([!+]{0,2}) +"(.+)"$/;
const VITEPRESS_DETAILS = /^:{3,}[ \t]*details[ \t]+([^\s{:].*?)( ?\{open\})?$/;
const CODE_LABEL = /\s*\[([^[\]]+)\]/;

/** MkDocs's `=== "Label"`. A `!` after the signs starts a new set of tabs, and a `+` selects this one. */
const mkdocsTabs = defineCommonmarkRule({
  name: "components/mkdocs-tabs",
  when: (source) => source.includes("===") && /===[!+]{0,2} +"/.test(source),
  setup: (parser) =>
    addContainerSpelling(parser, {
      name: "mkdocs_tab",
      prefix: "===",
      holds: "indented",
      read(text) {
        const [, marks = "", label] = MKDOCS_TAB.exec(text) ?? [];
        const attributes = { first: marks.includes("!"), selected: marks.includes("+") };
        return label ? { key: "tab", label, attributes } : undefined;
      },
    }),
});

/** VitePress's `::: details Summary`. */
const titledDetails = defineCommonmarkRule({
  name: "components/titled-details",
  when: (source) => source.includes(":::"),
  setup: (parser) =>
    addContainerSpelling(parser, {
      name: "titled_details",
      prefix: ":::",
      holds: "fenced",
      read(text) {
        const [, label, open] = VITEPRESS_DETAILS.exec(text) ?? [];
        return label ? { key: "details", label, attributes: { open: open !== undefined } } : undefined;
      },
    }),
});

function groupCode(state: StateCore): void {
  const starts = lineStarts(state.src);
  const isGroup: boolean[] = [];
  state.tokens = state.tokens.flatMap((token): Token | Token[] => {
    if (token.type === "div_open") isGroup.push(token.attrGet("class") === "code-group");
    if (token.type === "div_close") isGroup.pop();
    if (token.type !== "fence" || !isGroup.at(-1)) return token;
    const name = CODE_LABEL.exec(token.info)?.[1] ?? (/^[\w+#-]+/.exec(token.info.trim())?.[0] || "text");
    token.info = token.info.replace(CODE_LABEL, "");
    const line = token.map?.[0] ?? 0;
    const tab = respell({ key: "tab", attributes: { label: name } }, { offset: starts[line] ?? 0, length: 1, line });
    const { open, close } = directiveTokens(state, tab, token.level);
    return [...open, token, close];
  });
}

/** VitePress's `::: code-group`, in which each block of code is a tab, labelled as in `sh [npm]`. */
const codeGroups = defineCommonmarkRule({
  name: "components/code-groups",
  optIn: true,
  when: (source) => source.includes("code-group"),
  setup: (parser) => parser.core.ruler.before("inline", "code_groups", groupCode),
});

/** A term on one line, and `: its definition` under it. */
const definitionLists = defineCommonmarkRule({
  name: "components/definition-lists",
  when: /:(?<=\n[ \t>]*:)[ \t]/,
  setup: async (parser) => void parser.use((await import("markdown-it-deflist")).default),
});

export const syntax: readonly CommonmarkRule[] = [mkdocsTabs, titledDetails, codeGroups, definitionLists];
