import type { TextRange } from "@kitchensink/core";
import { type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import type { Article, PlacedHeading } from "../article/article.ts";
import type { Part } from "../article/parts.ts";

/** Each heading holds the deeper ones that follow it, and its range runs to the next that is not deeper. */
function nestHeadings(article: Article, headings: readonly PlacedHeading[], end: number): DocumentSymbol[] {
  const { file } = article;
  const symbols: DocumentSymbol[] = [];
  for (let index = 0, next = 1; index < headings.length; index = next++) {
    const heading = headings[index] as PlacedHeading;
    while ((headings[next]?.level ?? 0) > heading.level) next++;
    const following = headings[next];
    const whole = {
      start: file.lineAround(heading.start).start,
      end: Math.max(heading.end, following ? file.lineAround(following.start).start - 1 : end),
    };
    symbols.push({
      // The protocol allows no empty name.
      name: heading.text || "#".repeat(heading.level),
      kind: SymbolKind.String,
      range: file.rangeOf(whole),
      selectionRange: file.rangeOf(heading),
      children: nestHeadings(article, headings.slice(index + 1, next), whole.end),
    });
  }
  return symbols;
}

function symbolsOf(article: Article, part: Part): DocumentSymbol[] {
  const { file } = article;
  const { header, section, title } = part;
  const end = Math.max(header?.end ?? part.start, part.start + file.slice(part).trimEnd().length);
  const children = nestHeadings(article, article.headingsIn(part), end);
  const name = header && section ? [section.key, section.name].filter(Boolean).join(" ") : title;
  if (!name) return children;
  const selection: TextRange = header ?? { start: part.start, end: part.start };
  const range = file.rangeOf({ start: selection.start, end });
  return [
    { name, detail: part.format, kind: SymbolKind.Namespace, range, selectionRange: file.rangeOf(selection), children },
  ];
}

/** An article's sections, with the headings of each inside it. */
export function outlineOf(article: Article): DocumentSymbol[] {
  return article.parts.flatMap((part) => symbolsOf(article, part));
}
