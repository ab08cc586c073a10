import { nearest, SiteError } from "@kitchensink/core";

/** Which part of a file to take. With neither, it is the whole file. */
export interface ExcerptChoice {
  /** Such as `3-10`, `3-`, `-10` or `1,4-6`. With a region, they are counted from its start. */
  readonly lines?: string | undefined;
  readonly region?: string | undefined;
}

export interface Excerpt {
  readonly text: string;
  /** The line of the file at which the text starts. */
  readonly line: number;
}

interface NumberedLine {
  readonly text: string;
  readonly number: number;
}

// In a comment of any kind: mdBook's marks, those of VitePress and of editors, MkDocs's, and AsciiDoc's.
const START = /^\W*(?:ANCHOR:\s*|(?<=#)region\b[ \t]*|8<-- \[start:|tag::)([\w.-]*\w)?(?:\[?\])?[\s*/>}-]*$/;
const END = /^\W*(?:ANCHOR_END:\s*|(?<=#)endregion\b[ \t]*|8<-- \[end:|end::)([\w.-]*\w)?(?:\[?\])?[\s*/>}-]*$/;
const MAX_MARK_LENGTH = 200;
const RANGE = /^(\d*)(?:(-)(\d*))?$/;

const markIn = (pattern: RegExp, { text }: NumberedLine): RegExpExecArray | null =>
  text.length > MAX_MARK_LENGTH ? null : pattern.exec(text);

/** A region may be in several pieces. The marks of other regions inside it are left out. */
function takeRegion(lines: readonly NumberedLine[], region: string, file: string): NumberedLine[] {
  const names: string[] = [];
  let open: string[] = [];
  const taken = lines.filter((line) => {
    const [start, end] = [markIn(START, line), markIn(END, line)];
    if (start) names.push(start[1] ?? "");
    if (start) open.push(start[1] ?? "");
    else if (end) open = end[1] ? open.filter((name) => name !== end[1]) : open.slice(0, -1);
    return !start && !end && open.includes(region);
  });
  if (names.includes(region)) return taken;
  const meant = nearest(region, names);
  const hint = meant ? `did you mean "${meant}"?` : `put "#region ${region}" and "#endregion" in comments around it`;
  throw new SiteError(`${file} has no region "${region}"`, { path: ["region"], hint });
}

function takeLines(lines: readonly NumberedLine[], ranges: string, file: string): NumberedLine[] {
  return ranges.split(",").flatMap((range) => {
    const [written, first, dash, last] = RANGE.exec(range.trim()) ?? [];
    const from = Number(first || 1);
    const to = dash ? Number(last || Infinity) : from;
    if (!written || from < 1 || to < from) {
      throw new SiteError(`"${range}" is not a range of lines`, {
        path: ["lines"],
        hint: "write 3-10, 3-, -10 or 1,4-6",
      });
    }
    if (from <= lines.length) return lines.slice(from - 1, to);
    throw new SiteError(`${file} has no line ${from}`, { path: ["lines"], hint: `the last one is ${lines.length}` });
  });
}

function removeSharedIndent(lines: readonly string[]): string[] {
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared));
}

/** Takes a part of a file's text. A part loses the indent that all of its lines share. */
export function excerptOf(text: string, { lines, region }: ExcerptChoice, file: string): Excerpt {
  if (lines === undefined && region === undefined) return { text, line: 1 };
  let taken = text
    .replace(/\n$/, "")
    .split("\n")
    .map((line, index) => ({ text: line, number: index + 1 }));
  if (region !== undefined) taken = takeRegion(taken, region, file);
  if (lines !== undefined) taken = takeLines(taken, lines, file);
  return { text: `${removeSharedIndent(taken.map((line) => line.text)).join("\n")}\n`, line: taken[0]?.number ?? 1 };
}
