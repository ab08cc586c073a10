// Only an editor loads this folder.
import type { BodyScan, Directive, Directives, EmbeddedBody, Mention } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { scan as findDirectives } from "../directives/scan.ts";
import { splitTrailingAttributes } from "../parse/attributes.ts";
import { headingsIn } from "../parse/headings.ts";
import { lineStarts } from "../parse/lines.ts";
import { parserWith } from "../parse/parsers.ts";
import { tokenText } from "../parse/plain-text.ts";
import { tables } from "../rules/tables-and-strikethrough.ts";
import { cursorIn } from "./cursor.ts";
import { findLinks, withoutCode } from "./links.ts";

function headingsOf(body: string, tokens: readonly Token[], starts: readonly number[]): BodyScan["headings"] {
  return headingsIn(tokens).map(({ opener, inline }) => {
    const [firstLine = ""] = inline.content.split("\n");
    const lineStart = starts[opener.map?.[0] ?? 0] ?? 0;
    const start = Math.max(lineStart, body.indexOf(firstLine, lineStart));
    const { text } = splitTrailingAttributes((inline.children ?? []).map(tokenText).join(""));
    return { level: Number(opener.tag.slice(1)), text, start, end: start + firstLine.length };
  });
}

function directiveMention(body: string, { key, label, offset, length, attributes }: Directive): Mention {
  const written = body.slice(offset, offset + length);
  const start = offset + written.search(/[^:]/);
  const end = start + key.length;
  const named = attributes.find(({ name }) => name === "name");
  const valueStart = named && body.lastIndexOf(named.value, named.offset + named.length - named.value.length);
  const name = named ? { start: valueStart ?? 0, text: named.value } : { start: end + 1, text: label };
  return {
    kind: "directive",
    start,
    end,
    label: name.text ? { start: name.start, end: name.start + name.text.length } : undefined,
  };
}

function fencedBody(body: string, directive: Directive, starts: readonly number[]): EmbeddedBody {
  const { namespace = "", key, format = "", name, text = "", line, offset, length } = directive;
  const start = starts[line + 1] ?? body.length;
  // The line end before the closing fence is no place in the body.
  const end = Math.max(start, (starts[line + 1 + text.replace(/\n$/, "").split("\n").length] ?? body.length + 1) - 1);
  const headerStart = offset + body.slice(offset, offset + length).search(/\w/);
  const header = { namespace, key, format, ...(name && { name }), start: headerStart, end: offset + length };
  return { start, end: text === "" ? start : end, format, header };
}

/** The headings, links and directives of CommonMark, with their places. */
export async function scanBody(body: string, directives: Pick<Directives, "describe">): Promise<BodyScan> {
  const tokens = (await parserWith([tables])).parse(body, {});
  const starts = lineStarts(body);
  const found = await findDirectives(body, (key, namespace) => directives.describe(key, namespace));
  const prose = withoutCode(body, tokens, starts);
  const fences = found.filter(({ form }) => form === "fence");
  const others = found.filter(({ form }) => form !== "fence");
  return {
    headings: headingsOf(body, tokens, starts),
    mentions: [...findLinks(prose), ...others.map((directive) => directiveMention(body, directive))],
    embedded: fences.map((fence) => fencedBody(body, fence, starts)),
    cursorAt: (offset) => cursorIn(body, prose, offset),
  };
}
