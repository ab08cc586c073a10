import { createRequire } from "node:module";
import { posix } from "node:path";
import { decodeText, LIMITS, type LoadContext, type Location, SiteError } from "@kitchensink/core";
import { type PlacedText, placeIn } from "@kitchensink/ext-dataset";
import type { TemplateSpans } from "mustache";

/** A template that is known to parse, with every partial that it can reach. It is plain data. */
export interface Template extends PlacedText {
  readonly partials: readonly (readonly [name: string, source: PlacedText])[];
}

export interface Tag {
  readonly kind: "text" | "escaped" | "raw" | "section" | "inverted" | "partial";
  /** The name in the tag, or the text itself. */
  readonly value: string;
  readonly offset: number;
  readonly length: number;
  readonly children: readonly Tag[];
  /** What precedes a partial that has a line to itself. */
  readonly indent: string;
}

const KINDS: Readonly<Record<string, Tag["kind"]>> = {
  text: "text",
  name: "escaped",
  "&": "raw",
  "#": "section",
  "^": "inverted",
  ">": "partial",
};

export function nestedTooDeep(location: Location): SiteError {
  return new SiteError(`this template is nested deeper than the limit of ${LIMITS.nesting} levels`, {
    location,
    hint: "look for a partial that includes itself without end",
  });
}

function unclosedTag(location: Location): SiteError {
  return new SiteError("this tag is never closed", { location, hint: "end it with }}, or with }}} after {{{" });
}

function toTags(spans: TemplateSpans, source: PlacedText, depth: number): Tag[] {
  return spans.flatMap(([type, value, offset, end, inner, tagsBefore, followsText]): Tag[] => {
    const kind = KINDS[type];
    if (!kind) return [];
    if (kind !== "text" && value.includes("{{")) throw unclosedTag(placeIn(source, offset));
    if (Array.isArray(inner) && depth >= LIMITS.nesting) throw nestedTooDeep(placeIn(source, offset, end - offset));
    const children = Array.isArray(inner) ? toTags(inner, source, depth + 1) : [];
    const indent = typeof inner === "string" && !tagsBefore && !followsText ? inner : "";
    return [{ kind, value, offset, length: end - offset, children, indent }];
  });
}

/** The library reports where it gave up. The writer needs the tag that was left open. */
function explain(message: string, source: PlacedText): SiteError {
  const { text } = source;
  const [, fault = message, name = "", at = "0"] = /^(.*?)(?: "(.*)")? at (\d+)$/s.exec(message) ?? [];
  const error = (said: string, hint: string, offset: number): SiteError =>
    new SiteError(said, { hint, location: placeIn(source, Math.max(0, offset)) });
  if (fault === "Unopened section") {
    return error(`nothing opened the section "${name}"`, `put {{#${name}}} before it, or remove it`, Number(at));
  }
  if (fault === "Unclosed section") {
    const open: number[] = [];
    for (const { 1: sigil, 2: found, index } of text.slice(0, Number(at)).matchAll(/\{\{\s*([#^/])([^{}]*)\}\}/g)) {
      if (found?.trim() !== name) continue;
      if (sigil === "/") open.pop();
      else open.push(index);
    }
    return error(`the section "${name}" is never closed`, `close it with {{/${name}}}`, open.at(-1) ?? Number(at));
  }
  if (fault === "Unclosed tag") {
    const afterLastTag = Math.max(0, text.lastIndexOf("}}"));
    const opener = [text.indexOf("{{", afterLastTag), text.lastIndexOf("{{{"), 0].find((offset) => offset >= 0);
    return unclosedTag(placeIn(source, opener ?? 0));
  }
  return error("these delimiters cannot be read", "change them with a tag such as {{=<% %>=}}", text.indexOf("{{="));
}

export function parseTemplate(source: PlacedText): Tag[] {
  const { Writer }: typeof import("mustache").default = createRequire(import.meta.url)("mustache");
  let spans: TemplateSpans;
  try {
    // A writer of its own, since the shared one keeps every template for ever.
    spans = new Writer().parse(source.text);
  } catch (error) {
    throw explain((error as Error).message, source);
  }
  return toTags(spans, source, 0);
}

export function* everyTag(tags: readonly Tag[]): Generator<Tag> {
  for (const tag of tags) {
    yield tag;
    if (tag.children.length > 0) yield* everyTag(tag.children);
  }
}

/** Checks a template's syntax and reads its partials: `{{> menu}}` is `menu.mustache` in the template's folder. */
export function loadTemplate(source: PlacedText, context: LoadContext): Template {
  const partials = new Map<string, PlacedText>();
  const pending = [source];
  for (const including of pending) {
    for (const { kind, value: name, offset, length } of everyTag(parseTemplate(including))) {
      if (kind !== "partial" || partials.has(name)) continue;
      const file = posix.join(posix.dirname(source.file), `${name.replace(/\.mustache$/i, "")}.mustache`);
      const bytes = context.readFile(file);
      if (!bytes) {
        const location = placeIn(including, offset, length);
        throw new SiteError(`there is no partial "${name}"`, { location, hint: `write it in ${file}` });
      }
      const partial = { text: decodeText(bytes).text, file, line: 1 };
      partials.set(name, partial);
      pending.push(partial);
    }
  }
  return { ...source, partials: [...partials] };
}
