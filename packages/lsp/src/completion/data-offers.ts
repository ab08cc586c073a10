import type { DataCursor, Site } from "@kitchensink/core";
import { CompletionItemKind } from "vscode-languageserver";
import type { Article } from "../article/article.ts";
import type { Part } from "../article/parts.ts";
import { describeField, schemaAt, typeInWords } from "../schema/describe.ts";
import type { SchemaPlace } from "../schema/walk-schema.ts";
import { narrow, type Offer } from "./offer.ts";

type Scalar = string | number | boolean;

const isScalar = (value: unknown): value is Scalar => ["string", "number", "boolean"].includes(typeof value);

function fieldOffers(record: SchemaPlace, { present = [], writeField }: DataCursor): Offer[] {
  const absent = writeField ? record.fieldNames().filter((name) => !present.includes(name)) : [];
  return absent
    .sort((a, b) => Number(record.requires(b)) - Number(record.requires(a)))
    .map((name) => ({
      label: name,
      text: writeField?.(name) ?? name,
      kind: CompletionItemKind.Field,
      detail: typeInWords(record.at([name])),
      documentation: describeField(record, name),
    }));
}

function valueOffers(field: SchemaPlace, write: (value: Scalar) => string): Offer[] {
  const flags = field.types().includes("boolean") ? [true, false] : [];
  const values = [
    ...field.choices(),
    ...flags,
    ...field.nodes.flatMap(({ examples = [] }) => examples),
    field.keyword("default"),
  ];
  return [...new Set(values.filter(isScalar))].map((value) => ({
    label: String(value),
    text: write(value),
    kind: CompletionItemKind.Value,
  }));
}

/** The terms that the site has, the most used first. What only this article has is most likely the word being typed. */
function termOffers(
  site: Site | undefined,
  taxonomy: string,
  source: string,
  write: (value: Scalar) => string,
): Offer[] {
  const terms = site && Object.hasOwn(site.taxonomies, taxonomy) ? (site.taxonomies[taxonomy]?.terms ?? []) : [];
  return terms
    .filter(({ articles }) => articles.some((article) => article.source !== source))
    .sort((a, b) => b.articles.length - a.articles.length)
    .map(({ name, articles: { length } }) => ({
      label: name,
      text: write(name),
      kind: CompletionItemKind.EnumMember,
      detail: `${length} article${length === 1 ? "" : "s"}`,
    }));
}

/** The fields or the values that the schema allows at a cursor. A field that is named after a taxonomy gets its terms. */
export async function dataOffers(article: Article, part: Part, cursor: DataCursor): Promise<Offer[]> {
  const place = await schemaAt(article, part, cursor);
  const { path, writeValue, text } = cursor;
  if (!writeValue) return fieldOffers(place, cursor);
  const fieldPath = path.slice(0, path.findLastIndex((step) => typeof step === "string") + 1);
  const field = await schemaAt(article, part, { ...cursor, path: fieldPath });
  const taxonomy = field.keyword("x-taxonomy") ?? String(fieldPath.at(-1));
  const terms = termOffers(article.view.site, taxonomy, article.view.source, writeValue);
  return [...fieldOffers(place, cursor), ...valueOffers(place, writeValue), ...narrow(terms, text)];
}
