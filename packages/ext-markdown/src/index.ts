import { API_VERSION, defineExtension, defineFileType, type Extension, hasSectionHeader } from "@kitchensink/core";
import { unknownTags } from "./body/unknown-tags.ts";
import { markdownSettings } from "./settings.ts";

export { markdownSettings };

// A worker that meets no plain file never loads the rest of this package.
let plain: Promise<typeof import("./plain-article.ts")> | undefined;

const STARTS_LIKE_HEADER = /^[\s\u200b]*(?:=|base:|generator:|ext:)/i;

const plainArticle = defineFileType({
  name: "plain-markdown",
  // Ahead of articles made of sections, which get every file that starts with a header.
  priority: 1,
  matches: (path) => /\.(?:cmark|md|markdown)$/i.test(path),
  split(text, context) {
    if (STARTS_LIKE_HEADER.test(text) && hasSectionHeader(text)) return undefined;
    plain ??= import("./plain-article.ts");
    return plain.then(({ splitPlainArticle }) => splitPlainArticle(text, context));
  },
});

const markdown: Extension = defineExtension({
  name: "markdown",
  apiVersion: API_VERSION,
  settings: markdownSettings,
  fileTypes: [plainArticle],
  syntax: [unknownTags],
  defaultSettings: async (context) => (await import("./arrange-sources.ts")).inheritedSettings(context),
  arrangeSources: async (sources, context) => (await import("./arrange-sources.ts")).arrangeSources(sources, context),
});

export default markdown;
