import { highlightLines } from "@kitchensink/commonmark";
import { escapeHtml, type PageContext } from "@kitchensink/core";
import { type CodeLine, readLines } from "./code-lines.ts";
import type { CodeOptions, Mark } from "./code-options.ts";
import { markText, type TextMark } from "./mark-text.ts";

const STYLESHEET = new URL("../assets/code-blocks.css", import.meta.url);

/** Reports a fault in a block's options, at the block. */
export type Warn = (message: string, hint: string) => void;

function toTextMarks(mark: Mark, { build }: PageContext, warn: Warn): TextMark[] {
  const { kind } = mark;
  if ("text" in mark) return [{ kind, pattern: new RegExp(mark.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "dg") }];
  if (!("pattern" in mark)) return [];
  const hint = "mark a text in quotes instead";
  try {
    // A pattern can take for ever to match.
    if (!build.untrusted) return [{ kind, pattern: new RegExp(mark.pattern, "dg") }];
    warn(`--untrusted runs no regular expression, so /${mark.pattern}/ marks nothing`, hint);
  } catch {
    warn(`/${mark.pattern}/ is not a regular expression, so it marks nothing`, hint);
  }
  return [];
}

/** Added and removed lines are `<ins>` and `<del>`, so that they are told apart with no stylesheet too, as in a feed. */
function drawLine(html: string, { kinds }: CodeLine, number: number | undefined): string {
  const element = ["ins", "del", "mark"].find((kind) => kinds.has(kind)) ?? "span";
  const classes = ["ks-line", ...[...kinds].filter((kind) => kind !== element).map((kind) => `ks-line-${kind}`)];
  return `<${element} class="${classes.join(" ")}"${number === undefined ? "" : ` data-line="${number}"`}>${html}</${element}>`;
}

/** A block of code as HTML, with its title, its line numbers and its marks. */
export function drawCode(code: string, options: CodeOptions, page: PageContext, warn: Warn): string {
  const { language, title, firstNumber, wraps, marks } = options;
  const lines = readLines(code, options);
  const beyond = marks.flatMap((mark) => ("lines" in mark && mark.lines[0] > lines.length ? mark.lines[0] : []))[0];
  if (beyond) warn(`this block has no line ${beyond} to mark`, `count its lines from 1 to ${lines.length}`);

  const textMarks = marks.flatMap((mark) => toTextMarks(mark, page, warn));
  const highlighted = highlightLines(`${lines.map(({ text }) => text).join("\n")}\n`, language);
  const drawn = lines.map((line, index) => {
    const html = markText(highlighted[index] ?? "", line.text, textMarks);
    return drawLine(html, line, firstNumber === undefined ? undefined : firstNumber + index);
  });
  page.useAssets([STYLESHEET]);
  const codeClass = language ? `sourceCode language-${escapeHtml(language)}` : "sourceCode";
  const digits = firstNumber === undefined ? "" : ` data-digits="${String(firstNumber + lines.length - 1).length}"`;
  return [
    `<figure class="ks-code${wraps ? " ks-code-wrap" : ""}"${digits}>`,
    title ? `<figcaption>${escapeHtml(title)}</figcaption>` : "",
    `<pre class="sourceCode"><code class="${codeClass}">${drawn.join("\n")}</code></pre></figure>`,
  ].join("");
}
