export { escapeHtml } from "./escape-html.ts";
export { htmlToText } from "./html-to-text.ts";
export { rewriteUrls } from "./rewrite-urls.ts";
export { type HtmlAttribute, type HtmlTag, scanTags } from "./scan-tags.ts";
