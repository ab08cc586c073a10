import { escapeHtml, referenceHref } from "@kitchensink/core";
import type { SiteFolder } from "../site-folder.ts";

/** The plugin that gives a garden of notes its `[[wiki links]]` and its backlinks. */
export const WIKI_PLUGIN = "_plugins/bidirectional_links_generator.rb";

const CODE_OR_HTML_BLOCK = /^(`{3,}|~{3,})[\s\S]*?^\1|^<(?:p|div|ul|ol|table)[\s>].*(?:\n.+)*/gm;

/** That plugin also links inside blocks of HTML, where CommonMark reads no syntax. */
function linkInHtmlBlocks(text: string, folder: SiteFolder): string {
  if (!text.includes("[[") || folder.text(WIKI_PLUGIN) === undefined) return text;
  const link = (_: string, page: string, label = page): string =>
    `<a href="${escapeHtml(referenceHref({ page }))}">${label}</a>`;
  return text.replace(CODE_OR_HTML_BLOCK, (block, fence) =>
    fence ? block : block.replace(/\[\[([^[\]|]+)(?:\|([^[\]]+))?\]\]/g, link),
  );
}

const CODE_OR_HIGHLIGHT = /^(`{3,}|~{3,})[\s\S]*?^\1|`[^`\n]*`|(?<!=)==([^\s=](?:[^=\n]*[^\s=])?)==(?!=)/gm;

function markHighlights(text: string, folder: SiteFolder): string {
  if (!text.includes("==") || folder.text("_plugins/markdown-highlighter.rb") === undefined) return text;
  return text.replace(CODE_OR_HIGHLIGHT, (found, _, words) => (words ? `<mark>${words}</mark>` : found));
}

/** The syntax of the plugins that come with the usual template for a garden of notes, where the site has them. */
export function asGardenPlugins(text: string, folder: SiteFolder): string {
  return markHighlights(linkInHtmlBlocks(text, folder), folder);
}
