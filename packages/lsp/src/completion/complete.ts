import type { BodyCompletion, TextRange } from "@kitchensink/core";
import { type CompletionItem, CompletionItemKind, type CompletionList } from "vscode-languageserver";
import type { Article } from "../article/article.ts";
import { shifted } from "../text/file-text.ts";
import { dataOffers } from "./data-offers.ts";
import { linkOffers, pageOffers } from "./link-offers.ts";
import type { Offer } from "./offer.ts";
import { directiveOffers, headerOffers, nameOffers } from "./section-offers.ts";

type Offers = { readonly range: TextRange; readonly offers: readonly Offer[] } | undefined;

const HEADER_SO_FAR = /^=(?:[a-z][\w:.-]*)?$/i;
const NAME_SO_FAR = /^=(\w+):([\w-]+)\.[\w-]+ +([\w-]*)$/;

async function inHeader(article: Article, offset: number): Promise<Offers> {
  const line = article.file.lineAround(offset);
  const typed = article.file.slice({ start: line.start, end: offset });
  const end = offset + (/^[\w:.-]*/.exec(article.file.slice({ start: offset, end: line.end }))?.[0].length ?? 0);
  if (HEADER_SO_FAR.test(typed))
    return { range: { start: line.start, end }, offers: await headerOffers(article.view, typed) };
  const [, namespace, key, name = ""] = NAME_SO_FAR.exec(typed) ?? [];
  // A type whose name is optional gives names. One that must have a name mostly refers to another section.
  if (!key || article.view.sectionType(key, namespace)?.definition.named !== true) return undefined;
  return { range: { start: offset - name.length, end }, offers: nameOffers(article, line.start) };
}

function kindNamed({ kind = "" }: BodyCompletion): CompletionItemKind {
  const known = Object.entries(CompletionItemKind).find(([name]) => name.toLowerCase() === kind.toLowerCase());
  return known?.[1] ?? CompletionItemKind.Value;
}

async function inAnalyzedBody(article: Article, offset: number): Promise<Offers> {
  const [part] = article.partsAt(offset);
  const found = part && (await article.analyze(part, (analysis) => analysis.completions?.(offset - part.start)));
  if (!part || !found?.length) return undefined;
  const offers = found.map((one) => ({
    label: one.label,
    detail: one.detail,
    kind: kindNamed(one),
    range: shifted(one, part.start),
  }));
  return { range: { start: offset, end: offset }, offers };
}

async function atCursor(article: Article, offset: number): Promise<Offers> {
  const { cursor: range, part } = article.cursorAt(offset) ?? {};
  if (!range || !part) return undefined;
  const { view, file } = article;
  const typed = file.slice({ start: range.start, end: offset });
  switch (range.kind) {
    case "data":
      return { range, offers: await dataOffers(article, part, range) };
    case "link":
      return { range, offers: linkOffers(article, range, typed) };
    case "page":
      return { range, offers: pageOffers(article, range, typed) };
    case "directive":
      return { range, offers: await directiveOffers(view) };
    case "header":
      return { range, offers: await headerOffers(view, typed) };
    case "name": {
      const takesName = !range.directive || view.sectionType(range.directive)?.definition.named === true;
      return { range, offers: takesName ? nameOffers(article, offset) : [] };
    }
  }
}

/** What may be written at an offset. */
export async function completionsAt(article: Article, offset: number): Promise<CompletionList> {
  const found =
    (await inHeader(article, offset)) ?? (await inAnalyzedBody(article, offset)) ?? (await atCursor(article, offset));
  const items = (found?.offers ?? []).map((offer, index): CompletionItem => {
    const { label, text = label, kind, detail, documentation, range = found?.range as TextRange } = offer;
    // An editor matches a label against all that the range holds, with any quote.
    const typed = article.file.slice({ start: range.start, end: offset });
    const [quote = ""] = /^["']/.exec(typed) ?? [];
    // Neovim 0.7 ignores the range of an item that has a filter text, so only a page that its title matches gets one.
    const isByTitle = kind === CompletionItemKind.File && !label.toLowerCase().includes(typed.toLowerCase());
    return {
      label: quote + label + quote,
      kind,
      ...(detail && { detail }),
      ...(documentation && { documentation: { kind: "markdown", value: documentation } }),
      sortText: String(index).padStart(5, "0"),
      ...(isByTitle && { filterText: `${text} ${detail ?? ""}` }),
      textEdit: { range: article.file.rangeOf(range), newText: text },
    };
  });
  // What is offered changes with what is typed: a header's dot, a link's `#`, or one of thousands of pages.
  return { isIncomplete: items.length > 0, items };
}
