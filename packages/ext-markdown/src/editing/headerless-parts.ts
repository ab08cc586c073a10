// Only an editor loads this folder.
import type { HeaderlessPart } from "@kitchensink/core";
import { endOfPlainPart } from "../body/later-sections.ts";
import { findBlock } from "../metadata/front-matter.ts";
import { FRONT_MATTER_FIELDS } from "./front-matter-fields.ts";
import { tomlCursor } from "./toml-cursor.ts";

/** The front matter's place. One that does not end yet is taken to end at the first blank line after its keys. */
function blockOf(text: string): ReturnType<typeof findBlock> {
  try {
    return findBlock(text);
  } catch {
    const [opener = ""] = /^\s*.*\n/.exec(text) ?? [];
    const length = text.slice(opener.length).search(/\n\n|$/);
    const end = Math.min(text.length, opener.length + length + 2);
    return { language: opener.includes("+") ? "toml" : "yaml", start: opener.length, end, bodyStart: end };
  }
}

/** The front matter of a plain file, and its prose up to the first section header. */
export function headerlessParts(whole: string): HeaderlessPart[] {
  const text = whole.slice(0, endOfPlainPart(whole));
  const block = blockOf(text);
  const section = { namespace: "base", key: "main-content" };
  const prose = { start: block?.bodyStart ?? 0, end: text.length, format: "cmark", section };
  if (!block) return [prose];
  const { language: format, start } = block;
  const data = text.slice(start, block.end).replace(/\n$/, "");
  const scan = format === "toml" && { scan: { cursorAt: (offset: number) => tomlCursor(data, offset) } };
  const frontMatter = {
    title: "Front matter",
    start,
    end: start + data.length,
    format,
    fields: FRONT_MATTER_FIELDS,
    ...scan,
  };
  return frontMatter.end === text.length ? [frontMatter] : [frontMatter, prose];
}
