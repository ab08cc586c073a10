import { endOfBraces } from "./javascript.ts";

/** A tag of JSX. */
export interface Tag {
  /** Empty for `<>`. */
  readonly name: string;
  /** Each value as JavaScript: text is in quotes. A spread has the name `...`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly isClosing: boolean;
  /** Whether it ends in `/>`. */
  readonly isEmpty: boolean;
  readonly start: number;
  readonly end: number;
}

const OPENING = /<(\/?)([A-Za-z][\w.-]*|(?=>))(?=[\s/>])/y;
const ATTRIBUTE = /\s*(?:(\/?>)|([A-Za-z_][\w:.-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=(\{))))?|(?=\{))/y;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

function quoted(text: string): string {
  const decoded = text.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, name: string) => ENTITIES[name] ?? "");
  return `"${decoded.replace(/\s*\n\s*/g, " ").replace(/["\\]/g, "\\$&")}"`;
}

/** The tag at `start`. `undefined` where that `<` is only text. */
export function readTag(text: string, start: number): Tag | undefined {
  OPENING.lastIndex = start;
  const [, slash, name] = OPENING.exec(text) ?? [];
  if (name === undefined) return undefined;
  const attributes = new Map<string, string>();
  for (let at: number | undefined = OPENING.lastIndex; at !== undefined; ) {
    ATTRIBUTE.lastIndex = at;
    const [found, closer, key, double, single, brace] = ATTRIBUTE.exec(text) ?? [];
    if (found === undefined) return undefined;
    const after: number = ATTRIBUTE.lastIndex;
    if (closer) return { name, attributes, isClosing: slash === "/", isEmpty: closer === "/>", start, end: after };
    const written = double ?? single;
    at = brace || !key ? endOfBraces(text, after) : after;
    if (at !== after) attributes.set(key ?? "...", text.slice(after + 1, (at ?? 0) - 1));
    else attributes.set(key ?? "", written === undefined ? "true" : quoted(written));
  }
  return undefined;
}
