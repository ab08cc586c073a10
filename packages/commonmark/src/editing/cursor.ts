import type { Cursor, DataCursor } from "@kitchensink/core";
import { KEY } from "../directives/read-opening.ts";
import { CODE } from "./links.ts";

/** For each thing that may be typed: how the line ends before the cursor, and how that thing goes on after it. */
const PLACES = [
  { kind: "page", before: /\[\[([^[\]|]*)$/, after: /^[^[\]|]*(?=\]\]|\|)/ },
  {
    kind: "link",
    before: /(?:\]\([ \t]*<?|^[ >]*\[(?!\^)[^\]]+\]:[ \t]*|\s(?:href|src)=["'])([^\s()<>"']*)$/,
    after: /^[^\s()<>"']*/,
  },
  // One colon is too common in prose to offer anything until a letter follows it.
  { kind: "directive", before: /(?:^[\s>]*(?:[-*+] +)?:{2,}|(?<=^|[\s(]):(?=[a-z]))([\w-]*)$/i, after: /^[\w-]*/ },
] as const;

const FENCE_OPENING = /^[\s>]*(?:`{3,}|~{3,}) *((?:base|generator|ext):[\w.-]*)$/i;
const IN_LABEL = new RegExp(String.raw`(?<![a-z\d]):(${KEY})\[([^[\]]*)$`, "i");
const IN_ATTRIBUTES = new RegExp(
  String.raw`(?<![a-z\d]):(${KEY})(?:\[[^\]]*\])?\{((?:[^}"]|"[^"]*")*(?:"[^"]*)?)$`,
  "i",
);
const ATTRIBUTE = /([\w:.-]+)(?:=("[^"]*"?|'[^']*'?|\[[^\]]*\]?|[^\s}]*))?/dg;

function writeValue(value: string | number | boolean): string {
  if (typeof value !== "string" || /^[a-z][\w.-]*$/i.test(value)) return String(value);
  return `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
}

/** `attributes` is all that stands between the braces, and `start` is where that begins. */
function attributeCursor(directive: string, attributes: string, start: number, offset: number): DataCursor {
  const all = [...attributes.matchAll(ATTRIBUTE)];
  const here = all.find(({ index, 0: written }) => start + index <= offset && offset <= start + index + written.length);
  const [, name = "", value] = here ?? [];
  const index = here?.index ?? offset - start;
  const nameEnd = start + index + name.length;
  if (value !== undefined && offset > nameEnd) {
    const text = value.replace(/^["']|["']$/g, "");
    return {
      kind: "data",
      directive,
      path: [name],
      text,
      start: nameEnd + 1,
      end: nameEnd + 1 + value.length,
      writeValue,
    };
  }
  const present = all.filter((other) => other !== here).map((other) => other[1] ?? "");
  const writeField = (field: string): string => (value === undefined ? `${field}=` : field);
  return { kind: "data", directive, path: [], text: name, start: start + index, end: nameEnd, present, writeField };
}

/** What is being typed at one place of a body. `prose` is that body with its code masked. */
export function cursorIn(body: string, prose: string, offset: number): Cursor | undefined {
  const lineStart = offset === 0 ? 0 : body.lastIndexOf("\n", offset - 1) + 1;
  // A line of any length is looked at only near the cursor.
  const from = Math.max(lineStart, offset - 1000);
  const before = body.slice(from, offset);
  const [after = ""] = body.slice(offset, offset + 1000).split("\n", 1);
  const around = (typed: string, rest: RegExp) => ({
    start: offset - typed.length,
    end: offset + (rest.exec(after)?.[0].length ?? 0),
  });

  const header = FENCE_OPENING.exec(before)?.[1];
  if (header) return { kind: "header", ...around(header, /^[\w.:-]*/) };
  if (prose[offset - 1] === CODE) return undefined;

  const [, key, attributes] = IN_ATTRIBUTES.exec(before) ?? [];
  if (key && attributes !== undefined) {
    const whole = attributes + (/^[^}]*(?=\})/.exec(after)?.[0] ?? "");
    return attributeCursor(key.toLowerCase(), whole, offset - attributes.length, offset);
  }
  for (const place of PLACES) {
    const typed = place.before.exec(before)?.[1];
    if (typed !== undefined) return { kind: place.kind, ...around(typed, place.after) };
  }
  const [, directive, label] = IN_LABEL.exec(before) ?? [];
  if (!directive || label === undefined) return undefined;
  return { kind: "name", directive: directive.toLowerCase(), ...around(label, /^[\w-]*/) };
}
