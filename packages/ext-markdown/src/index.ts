import {
  API_VERSION,
  defineExtension,
  defineFileType,
  type Extension,
  type FolderContext,
  hasSectionHeader,
} from "@kitchensink/core";
import { formerAnchors } from "./body/former-anchors.ts";
import { unknownTags } from "./body/unknown-tags.ts";
import { formerTemplate } from "./former-urls/template-type.ts";
import { kramdownAttributes } from "./kramdown/rule.ts";
import { markdownSettings } from "./settings.ts";
import type { Arrangement } from "./sources/arrange-sources.ts";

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
  async headerlessParts(text) {
    if (STARTS_LIKE_HEADER.test(text) && hasSectionHeader(text)) return undefined;
    return (await import("./editing/headerless-parts.ts")).headerlessParts(text);
  },
});

/** One look at a mount's files tells both what is withheld and what the rest is called. */
const arrangements = new WeakMap<FolderContext, Arrangement>();

const markdown: Extension = defineExtension({
  name: "markdown",
  apiVersion: API_VERSION,
  settings: markdownSettings,
  fileTypes: [plainArticle, formerTemplate],
  syntax: [unknownTags, kramdownAttributes, formerAnchors],
  defaultSettings: async (context) => (await import("./sources/arrange-sources.ts")).inheritedSettings(context),
  async withholdSources(sources, context) {
    const arrangement = await (await import("./sources/arrange-sources.ts")).arrangeSources(sources, context);
    arrangements.set(context, arrangement);
    return ({ source }) => arrangement.withheld.get(source);
  },
  arrangeSources(sources, context) {
    const renamed = arrangements.get(context)?.renamed;
    return renamed?.size ? sources.map((file) => renamed.get(file.source) ?? file) : sources;
  },
});

export default markdown;
