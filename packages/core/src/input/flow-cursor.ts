import type { DataCursor } from "../editing/body-scan.ts";
import { LIMITS } from "../limits.ts";

type Path = DataCursor["path"];

/** How JSON, or YAML between brackets, writes things. */
export interface FlowStyle {
  key(name: string): string;
  value(value: string | number | boolean): string;
}

/** A record or a list that is open. A record waits for a key until a colon comes. */
interface Frame {
  readonly path: Path;
  readonly keys: string[] | undefined;
  step: string | number;
  waitsForKey: boolean;
}

// A string may lack its closing quote, since it is being typed.
const TOKEN =
  /#.*|[[\]{},:]|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|["'][^\n,\]}]*|[^\s[\]{},:](?:(?:[^[\]{},:\n]|:(?=[^\s"[{]))*[^\s[\]{},:])?/g;

export function unquoted(written: string): string {
  return written.replace(/^(["'])(.*?)\1?$/s, "$2");
}

/** What is being typed in the bracketed value at `start`; `undefined` where that value ends before `offset`. */
export function flowCursor(
  text: string,
  start: number,
  offset: number,
  style: FlowStyle,
  base: Path = [],
): DataCursor | undefined {
  const open: Frame[] = [];
  let cursor: DataCursor | undefined;
  const pathHere = (frame = open.at(-1)): Path => (frame ? [...frame.path, frame.step] : base);

  function cursorIn(from: number, to: number): DataCursor {
    const frame = open.at(-1);
    const place = { kind: "data", start: from, end: to, text: unquoted(text.slice(from, to)) } as const;
    if (!frame?.waitsForKey) return { ...place, path: pathHere(), writeValue: style.value };
    const colon = /^[ \t]*:/.test(text.slice(to, to + 20)) ? "" : ": ";
    return { ...place, path: frame.path, present: frame.keys ?? [], writeField: (name) => style.key(name) + colon };
  }

  for (const { 0: token, index } of text.slice(start).matchAll(TOKEN)) {
    const [from, to] = [start + index, start + index + token.length];
    const frame = open.at(-1);
    const isScalar = !"[]{},:#".includes(token.charAt(0));
    const isAtCursor = !cursor && isScalar && from <= offset && offset <= to;
    if (isAtCursor) cursor = cursorIn(from, to);
    else if (!cursor && offset <= from && frame) cursor = cursorIn(offset, offset);

    // Data this deep does not load, and the paths into it would take quadratic room.
    if (open.length > LIMITS.nesting) return cursor;
    if (token === "{") open.push({ path: pathHere(), keys: [], step: "", waitsForKey: true });
    else if (token === "[") open.push({ path: pathHere(), keys: undefined, step: 0, waitsForKey: false });
    else if (token === "}" || token === "]") {
      open.pop();
      if (open.length === 0) return cursor;
      endValue(open.at(-1));
    } else if (!frame) continue;
    else if (token === ":") frame.waitsForKey = false;
    else if (token === "," && typeof frame.step === "number") frame.step++;
    else if (isScalar && frame.waitsForKey) {
      frame.step = unquoted(token);
      if (!isAtCursor) frame.keys?.push(frame.step);
    } else if (!token.startsWith("#")) endValue(frame);
  }
  return cursor ?? (open.length > 0 ? cursorIn(offset, offset) : undefined);
}

/** A record waits for a key even before its comma, which people often add last. */
function endValue(frame: Frame | undefined): void {
  if (frame?.keys) frame.waitsForKey = true;
}

const JSON_STYLE: FlowStyle = { key: (name) => JSON.stringify(name), value: (value) => JSON.stringify(value) };

/** What is being typed at one place of JSON that may be half written. */
export function jsonCursor(text: string, offset: number): DataCursor | undefined {
  return flowCursor(text, 0, offset, JSON_STYLE);
}
