import { type LoadContext, type Parsed, SiteError } from "@kitchensink/core";
import { Keys } from "./keys.ts";
import { isData, readData } from "./read-data.ts";

export interface Block {
  readonly language: string;
  /** Of its data, without the fences. */
  readonly start: number;
  readonly end: number;
  readonly bodyStart: number;
}

const OPENER = /^\s*(?:(\+\+\+)|---(yaml|toml|json|js)?)[ \t]*\n/;
/** An object whose braces have lines of their own, or one on a single line that starts with a key of every post's. */
const BARE_JSON = /^\{(?:\n\s*"[\s\S]*?\n| ?"(?:title|date|draft)" ?:.*)\}[ \t]*(?:\n|$)/;
const STARTS_WITH_KEY = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*["']?[\w-]+["']?[ \t]*[:=]/;
const JS_LITERAL =
  /^([ \t]*)(?:(?:const|let|var) )?(\w+) ?[=:] ?("[^"\\\n]*"|'[^'\\\n]*'|\[.*\]|true|false|\d+)[,;]?$/gm;
const NOTHING: Parsed = { value: {}, locate: () => undefined };

/** Splits off the YAML, TOML or JSON at the top of a file. */
export async function readFrontMatter(
  text: string,
  warn: LoadContext["warn"],
): Promise<{ keys: Keys; bodyStart: number }> {
  const withoutKeys = (bodyStart: number) => ({ keys: new Keys(NOTHING, "", 0, warn), bodyStart });
  const block = findBlock(text);
  if (!block) return withoutKeys(0);
  const { language, start, end, bodyStart } = block;
  const written = language === "js" ? literalsAsYaml(text.slice(start, end), start, warn) : text.slice(start, end);
  const inFile = ({ details }: SiteError) => ({ ...details, offset: start + (details.offset ?? 0) });
  try {
    const parsed = await readData(written, language, (fault) => warn(fault.message, inFile(fault)));
    if (isData(parsed.value)) return { keys: new Keys(parsed, written, start, warn), bodyStart };
    if (parsed.value === null) return withoutKeys(bodyStart);
    if (!STARTS_WITH_KEY.test(written)) return withoutKeys(0);
    throw new SiteError("this front matter has no keys", { hint: 'put a space after each colon: "title: Hello"' });
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    // Prose between two thematic breaks.
    if (language === "yaml" && !STARTS_WITH_KEY.test(written)) return withoutKeys(0);
    throw new SiteError(error.message, inFile(error));
  }
}

/** Eleventy allows a program here. It is never run, but its plain values count, `draft` above all. */
function literalsAsYaml(program: string, offset: number, warn: LoadContext["warn"]): string {
  const indent = /^([ \t]*)[^\s{]/m.exec(program)?.[1];
  const literals = [...program.matchAll(JS_LITERAL)].filter((found) => found[1] === indent);
  const lines = program.split("\n").filter((line) => !/^[\s{};]*$|^\s*\/\//.test(line));
  if (lines.length > literals.length) {
    const hint = "write it in YAML";
    warn("front matter in JavaScript is not run, so only its plain values are read", { hint, offset });
  }
  return literals.map(([, , key, value]) => `${key}: ${value}`).join("\n");
}

/** Where the front matter of a file is. It throws where that does not end. */
export function findBlock(text: string): Block | undefined {
  const opener = OPENER.exec(text);
  if (!opener) {
    const end = BARE_JSON.exec(text)?.[0].length;
    return end === undefined ? undefined : { language: "json", start: 0, end, bodyStart: end };
  }
  const [{ length: start }, pluses, named] = opener;
  const closer = pluses ? /^\+{3}[ \t]*$\n?/gm : /^(?:-{3,}|\.{3})[ \t]*$\n?/gm;
  closer.lastIndex = start;
  const end = closer.exec(text)?.index;
  if (end !== undefined)
    return { language: pluses ? "toml" : (named ?? "yaml"), start, end, bodyStart: closer.lastIndex };
  if (!STARTS_WITH_KEY.test(text.slice(start))) return undefined;
  // Showing it as text could publish a draft.
  const hint = `put a line "${pluses ?? "---"}" after its last key`;
  throw new SiteError("this front matter does not end", { hint, offset: text.search(/\S/), length: 3 });
}
