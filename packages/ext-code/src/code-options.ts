import { codeLanguage } from "@kitchensink/commonmark";
import { type LineRange, readRanges } from "./line-ranges.ts";

export type MarkKind = "mark" | "ins" | "del";

/** Something to mark in a block: whole lines, or each place where a text or a regular expression is found. */
export type Mark = { readonly kind: MarkKind } & (
  | { readonly lines: LineRange }
  | { readonly text: string }
  | { readonly pattern: string }
);

/** How a block of code is shown. */
export interface CodeOptions {
  language: string;
  title?: string | undefined;
  /** The number of the first line, where lines are numbered. */
  firstNumber?: number | undefined;
  /** Whether lines start with `+` and `-`, and the rest is in `language`. */
  isDiff?: boolean | undefined;
  wraps?: boolean | undefined;
  marks: Mark[];
}

/** An option's name, if it has one, and its value: quoted, in braces, in brackets, between slashes, or bare. */
const OPTION =
  /(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|\{([^{}]*)\}|\[([^[\]]*)\]|(?<=^|[\s=])\/((?:\\.|[^/\\])+)\/(?!\S)|([^\s,:{}]+))/g;
const MAX_INFO_LENGTH = 2000;

const isMarkKind = (name: string): name is MarkKind => name === "mark" || name === "ins" || name === "del";
const linesOf = (kind: MarkKind, ranges: string): Mark[] => readRanges(ranges).map((lines) => ({ kind, lines }));

function setNamed(options: CodeOptions, name: string, value: string): void {
  const isOn = value !== "false";
  const number = /^\d+/.exec(value)?.[0];
  switch (name) {
    case "title":
    case "filename":
      options.title = value;
      break;
    case "lang":
      if (options.language === "diff") Object.assign(options, { language: value, isDiff: true });
      break;
    case "hl_lines":
      options.marks.push(...linesOf("mark", value));
      break;
    case "showLineNumbers":
    case "linenos":
      if (isOn) options.firstNumber ??= 1;
      break;
    case "line-numbers":
    case "linenums":
    case "linenostart":
    case "startLineNumber":
      if (isOn) options.firstNumber = Number(number ?? 1);
      break;
    case "wrap":
      options.wraps = isOn;
      break;
  }
}

/** Adds the options that follow a language, in the spellings of Starlight, VitePress, MkDocs and Hugo. */
export function addOptions(options: CodeOptions, written: string): CodeOptions {
  const found = written.slice(0, MAX_INFO_LENGTH).matchAll(OPTION);
  for (const [, name, doubleQuoted, singleQuoted, braced, bracketed, pattern, bare] of found) {
    const text = (doubleQuoted ?? singleQuoted)?.replace(/\\(["'])/g, "$1");
    const kind = name ?? "mark";
    if (!isMarkKind(kind)) setNamed(options, kind, text ?? bracketed ?? braced ?? bare ?? `/${pattern}/`);
    else if (braced !== undefined && !name && /^\s*[.#a-z]/i.test(braced)) addOptions(options, braced);
    else if (braced !== undefined) options.marks.push(...linesOf(kind, braced));
    else if (pattern) options.marks.push({ kind, pattern });
    else if (text) options.marks.push({ kind, text });
    else if (bracketed) options.title = bracketed;
    else if (bare) setNamed(options, bare, "true");
  }
  return options;
}

/** Reads all that follows a code fence's backticks. */
export function readCodeOptions(info: string): CodeOptions {
  const first = codeLanguage(info);
  // `title="a"`, `[a.js]` and `{1,3}` may stand with no language before them.
  const language = /^[a-z][^="'[]*$/i.test(first) ? first : "";
  const rest = info.trimStart().startsWith("{") ? info : info.trimStart().slice(language.length);
  return addOptions({ language, marks: [] }, rest);
}

export function hasOptions({ title, firstNumber, isDiff, wraps, marks }: CodeOptions): boolean {
  return Boolean(title || firstNumber !== undefined || isDiff || wraps || marks.length > 0);
}
