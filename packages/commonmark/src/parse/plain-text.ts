import { htmlToText } from "@kitchensink/core";
import type { Token } from "markdown-it";

const LINE_BREAK = /^<br[\s/>]/i;

/** What a reader sees of one inline token. A token of an extension is taken at its `content`. */
export function tokenText({ type, content }: Token): string {
  if (type === "softbreak" || type === "hardbreak") return " ";
  if (type === "html_inline") return LINE_BREAK.test(content) ? " " : "";
  return type === "image" ? "" : content;
}

export function inlineText(tokens: readonly Token[] | null | undefined): string {
  let text = "";
  for (const token of tokens ?? []) text += tokenText(token);
  return text;
}

/** One line for each block, or more for code. */
export function blockText(tokens: readonly Token[]): string {
  return tokens
    .map(({ type, children, content }) => {
      if (type === "inline") return inlineText(children).trim();
      return type === "html_block" ? htmlToText(content) : content.trimEnd();
    })
    .filter(Boolean)
    .join("\n");
}
