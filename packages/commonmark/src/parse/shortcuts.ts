import type { MarkdownIt } from "markdown-it";

const NORMAL_URL = /^[\w./:#?=&~-]*$/;

export function takeShortcuts(parser: MarkdownIt): void {
  const normalizeLink = parser.normalizeLink.bind(parser);
  parser.normalizeLink = (url) => (NORMAL_URL.test(url) ? url : normalizeLink(url));
}
