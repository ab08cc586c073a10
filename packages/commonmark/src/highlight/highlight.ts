import { escapeHtml } from "@kitchensink/core";
import type { TokenStream } from "prismjs";
import { classOf } from "./class-names.ts";
import { tokenizerFor } from "./grammars.ts";

// Grammars can take quadratic time, so what is too long for anyone to read, such as minified code, stays plain.
const MAX_LENGTH = 100_000;
const MAX_LINE_LENGTH = 2000;

const BETWEEN_LINES = "</span>\n<span>";

/** A whole code block, as HTML. It is highlighted where the language is known, and plain otherwise. */
export function highlight(code: string, language = ""): string {
  const languageClass = language && `language-${escapeHtml(language)}`;
  const tokenize = language && isReadable(code) ? tokenizerFor(language) : undefined;
  if (!tokenize) return `<pre><code${languageClass && ` class="${languageClass}"`}>${escapeHtml(code)}</code></pre>`;
  // Stylesheets written for Skylighting expect each line in a span of its own.
  const lines = `<span>${write(tokenize(code.endsWith("\n") ? code.slice(0, -1) : code), "")}</span>`;
  const block = `<pre class="sourceCode"><code class="sourceCode ${languageClass}">${lines}</code></pre>`;
  return `<div class="code code--highlighted"><div class="sourceCode">${block}</div></div>`;
}

/** The HTML of each line of some code, with no element around it. Every element ends on the line where it starts. */
export function highlightLines(code: string, language = ""): string[] {
  const text = code.endsWith("\n") ? code.slice(0, -1) : code;
  const tokenize = language && isReadable(code) ? tokenizerFor(language) : undefined;
  return tokenize ? write(tokenize(text), "").split(BETWEEN_LINES) : text.split("\n").map((line) => escapeHtml(line));
}

function isReadable(code: string): boolean {
  if (code.length <= MAX_LINE_LENGTH) return true;
  return code.length <= MAX_LENGTH && code.split("\n").every((line) => line.length <= MAX_LINE_LENGTH);
}

function write(stream: TokenStream, className: string): string {
  if (typeof stream === "string") return writeText(stream, className);
  if (!Array.isArray(stream)) return write(stream.content, classOf(stream, className));
  let html = "";
  for (const item of stream) html += write(item, className);
  return html;
}

function writeText(text: string, className: string): string {
  if (!text.includes("\n"))
    return className && text ? `<span class="${className}">${escapeHtml(text)}</span>` : escapeHtml(text);
  return text
    .split("\n")
    .map((line) => writeText(line, className))
    .join(BETWEEN_LINES);
}
