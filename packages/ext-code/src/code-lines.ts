import type { CodeOptions } from "./code-options.ts";

/** One line of a block, with the names of the ways in which it stands out. */
export interface CodeLine {
  text: string;
  readonly kinds: Set<string>;
}

/** VitePress's `// [!code ++]`, in a comment of any usual kind. `:3` makes it hold for three lines. */
const NOTATION =
  /[ \t]?(?:\/\/|\/\*|<!--|#|--|;|%)[ \t]?\[!code (\+\+|--|highlight|hl|focus|warning|error)(?::(\d+))?\][ \t]?(?:\*\/|-->)?$/;
const KINDS: Readonly<Record<string, string>> = { "++": "ins", "--": "del", highlight: "mark", hl: "mark" };

export function hasNotation(code: string): boolean {
  return code.includes("[!code ") && code.split("\n").some((line) => NOTATION.test(line));
}

function takeNotations(lines: readonly CodeLine[]): CodeLine[] {
  return lines.filter((line, index) => {
    const found = line.text.includes("[!code ") ? NOTATION.exec(line.text) : null;
    if (!found) return true;
    const [, name = "", count = "1"] = found;
    line.text = line.text.slice(0, found.index).trimEnd();
    // Alone on its line, it speaks of the lines below.
    const first = line.text ? index : index + 1;
    for (const marked of lines.slice(first, first + Number(count))) marked.kinds.add(KINDS[name] ?? name);
    return line.text !== "";
  });
}

/** Where every line has a column for its sign, that column goes. Otherwise only the signs do. */
function takeSigns(lines: readonly CodeLine[]): void {
  const hasColumn = lines.every(({ text }) => /^(?:[-+ ]|$)/.test(text));
  for (const line of lines) {
    const sign = /^[-+](?!--|\+\+)/.exec(line.text)?.[0];
    if (sign) line.kinds.add(sign === "+" ? "ins" : "del");
    if (sign || (hasColumn && line.text.startsWith(" "))) line.text = line.text.slice(1);
  }
}

/** Splits code into lines, and takes out the signs and comments that only say how a line is shown. */
export function readLines(code: string, { isDiff, marks }: CodeOptions): CodeLine[] {
  const written = code.replace(/\n$/, "").split("\n");
  const lines = takeNotations(written.map((text) => ({ text, kinds: new Set<string>() })));
  if (isDiff) takeSigns(lines);
  for (const mark of marks) {
    if (!("lines" in mark)) continue;
    for (const line of lines.slice(Math.max(0, mark.lines[0] - 1), mark.lines[1])) line.kinds.add(mark.kind);
  }
  return lines;
}
