import type { SourceView } from "@kitchensink/engine/editor";
import { CompletionItemKind } from "vscode-languageserver";
import type { Article } from "../article/article.ts";
import { describeType } from "../schema/describe.ts";
import type { Offer } from "./offer.ts";

/** A header for each section type, in its usual format. Once a dot is typed, that type's other formats. */
export async function headerOffers(view: SourceView, typed: string): Promise<Offer[]> {
  const mark = typed.startsWith("=") ? "=" : "";
  const [written, format] = typed.slice(mark.length).toLowerCase().split(".");
  const types = view.sectionTypes().filter(({ header }) => format === undefined || header === written);
  const offers = types.map(async (type) => {
    const documentation = await describeType(type);
    return type.formats.slice(0, format === undefined ? 1 : undefined).map((name): Offer => {
      const label = `${mark}${type.header}.${name}`;
      const text = type.definition.named === true ? `${label} ` : label;
      return { label, text, kind: CompletionItemKind.Module, detail: type.provider, documentation };
    });
  });
  return (await Promise.all(offers)).flat();
}

/** The keys of directives. Those of the base sections work too, but nobody writes a preamble inside prose. */
export function directiveOffers(view: SourceView): Promise<Offer[]> {
  const types = view.sectionTypes().filter(({ header }) => header.startsWith("ext:"));
  return Promise.all(
    types.map(async (type) => ({
      label: type.definition.key,
      kind: CompletionItemKind.Function,
      detail: type.provider,
      documentation: await describeType(type),
    })),
  );
}

/** The names of the sections above an offset, for a section or a directive that refers to one. */
export function nameOffers(article: Article, offset: number): Offer[] {
  const above = article.allParts
    .filter(({ end }) => end <= offset)
    .flatMap(({ section }) => (section?.name ? [section] : []));
  const first = above.filter((section, index) => above.findIndex(({ name }) => name === section.name) === index);
  return first.map(({ name = "", key }) => ({ label: name, kind: CompletionItemKind.Reference, detail: key }));
}
