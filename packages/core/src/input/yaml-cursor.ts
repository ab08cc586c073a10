import type { DataCursor } from "../editing/body-scan.ts";
import { type FlowStyle, flowCursor, unquoted } from "./flow-cursor.ts";

/** A key or a list's item that later lines may be inside of. */
interface Level {
  readonly column: number;
  readonly step: string | number;
}

/** A line's indent with its dashes, its key, and the rest. Every part is bounded, so that no line takes quadratic time. */
const LINE = /^( *(?:-(?: +|$)){0,100})(?:("[^"\n]*"|'[^'\n]*'|[^\s"'#[{][^:\n]{0,200}?) {0,20}:(?: +|$))?(.*)$/gm;
const READS_AS_WRITTEN = /^(?!(?:true|false|yes|no|on|off|null)$)[\p{L}/_](?:[\p{L}\p{N}./+_ -]*[\p{L}\p{N}./+_-])?$/iu;

function scalar(value: string | number | boolean): string {
  return typeof value === "string" && READS_AS_WRITTEN.test(value) ? value : JSON.stringify(value);
}

const STYLE: FlowStyle = { key: scalar, value: scalar };

/** Leaves the levels that a line is not inside of, and enters the items that its dashes start. */
function enterLine(levels: Level[], lead: string): void {
  for (const { index: column } of lead.matchAll(/-/g)) {
    while ((levels.at(-1)?.column ?? -1) > column) levels.pop();
    const last = levels.at(-1);
    // A list may be as far left as its key.
    const before = last?.column === column && typeof last.step === "number" ? (levels.pop()?.step as number) : -1;
    levels.push({ column, step: before + 1 });
  }
  if (lead.endsWith("-")) return;
  while ((levels.at(-1)?.column ?? -1) >= lead.length) levels.pop();
}

/** What is being typed at one place of YAML that may be half written. */
export function yamlCursor(text: string, offset: number): DataCursor | undefined {
  const levels: Level[] = [];
  const keysByRecord = new Map<string, string[]>();
  let cursor: DataCursor | undefined;

  for (const { 0: line, 1: lead = "", 2: key, 3: tail = "", index } of text.matchAll(LINE)) {
    const isCursorLine = !cursor && index <= offset && offset <= index + line.length;
    if (!isCursorLine && /^\s*(?:#|$)/.test(line)) continue;
    const rest = tail.slice(0, `${tail} #`.indexOf(" #")).trimEnd();
    enterLine(levels, lead);
    const path = levels.map(({ step }) => step);
    const present = keysByRecord.get(path.join("\n")) ?? [];
    keysByRecord.set(path.join("\n"), present);
    const keyStart = index + lead.length;
    const restStart = index + line.length - tail.length;
    const place = (start: number, written: string) =>
      ({ kind: "data", start, end: start + written.length, text: unquoted(written) }) as const;

    if (key !== undefined && isCursorLine && offset <= keyStart + key.length) {
      cursor = { ...place(keyStart, key), path, present, writeField: scalar };
    } else if (key !== undefined) present.push(unquoted(key));
    if (key !== undefined) levels.push({ column: lead.length, step: unquoted(key) });
    const valuePath = levels.map(({ step }) => step);

    if (cursor) continue;
    if (/^[[{]/.test(rest) && restStart < offset) cursor = flowCursor(text, restStart, offset, STYLE, valuePath);
    else if (isCursorLine && !rest.startsWith("#")) {
      const space = /[:-]/.test(text.charAt(offset - 1)) && rest === "" ? " " : "";
      const writeValue = (value: string | number | boolean): string => space + scalar(value);
      const writeField = (name: string): string => `${space}${scalar(name)}: `;
      // After a dash, the item may turn out to be a value or a record.
      cursor = {
        ...place(rest === "" ? offset : restStart, rest),
        path: valuePath,
        ...(key === undefined && { present, writeField }),
        ...((key !== undefined || lead.includes("-")) && { writeValue }),
      };
    }
  }
  return cursor;
}
