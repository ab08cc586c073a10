import { API_VERSION, defineExtension, defineFileType, defineFormat, type Extension } from "@kitchensink/core";

export type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
export {
  addContainerSpelling,
  type ContainerSpelling,
  type Respelling,
  respell,
} from "./directives/other-spellings.ts";
export { readDirectiveLine } from "./directives/read-line.ts";
export type { FoundDirective } from "./directives/scan.ts";
export { scanDirectives } from "./directives/scan-directives.ts";
export { directiveOf, directiveTokens } from "./directives/tokens.ts";
export { type DirectiveToWrite, writeDirective } from "./directives/write.ts";
export { highlight, highlightLines } from "./highlight/highlight.ts";
export { codeLanguage } from "./parse/code-language.ts";
export { lineStarts } from "./parse/lines.ts";
export { type CommonmarkEnv, type CommonmarkRule, defineCommonmarkRule, envOf } from "./rule.ts";

// A build that finds every article in its cache never loads the parser.
let dialect: typeof import("./dialect.ts") | undefined;

const cmark = defineFormat({
  name: "cmark",
  kind: "prose",
  fenced: true,
  isDefault: true,
  otherNames: ["md", "markdown"],
  async render(body, page, options) {
    dialect ??= await import("./dialect.ts");
    return dialect.renderDialect(body, page, options);
  },
  scan: async (body, directives) => (await import("./editing/scan-body.ts")).scanBody(body, directives),
});

const article = defineFileType({
  name: "article",
  matches: (path) => /\.(?:cmark|md|markdown)$/i.test(path),
  split: (text, context) => ({ sections: context.parseSections(text) }),
});

const commonmark: Extension = defineExtension({
  name: "commonmark",
  apiVersion: API_VERSION,
  formats: [cmark],
  fileTypes: [article],
});

export default commonmark;
