import type { TextRange } from "@kitchensink/core";
import type { Hover } from "vscode-languageserver";
import type { Article } from "../article/article.ts";
import { describeField, describeType, schemaAt } from "../schema/describe.ts";
import { shifted, touches } from "../text/file-text.ts";
import { referenceAt } from "./navigation.ts";

type Explanation = (TextRange & { readonly text: string }) | undefined;

async function explainHeader(article: Article, offset: number): Promise<Explanation> {
  const part = article.allParts.find(({ header }) => header && touches(header, offset));
  const type = part && article.typeOf(part);
  return part?.header && type && { ...part.header, text: await describeType(type) };
}

async function explainDirective(article: Article, offset: number): Promise<Explanation> {
  const mentions = article
    .partsAt(offset)
    .flatMap(({ scan, start }) => (scan.mentions ?? []).map((one) => shifted(one, start)));
  const key = mentions.find((mention) => mention.kind === "directive" && touches(mention, offset));
  const type = key && article.view.sectionType(article.file.slice(key).toLowerCase());
  return key && type && { ...key, text: await describeType(type) };
}

async function explainField(article: Article, offset: number): Promise<Explanation> {
  const { cursor, part } = article.cursorAt(offset) ?? {};
  if (!part || cursor?.kind !== "data" || !cursor.writeField) return undefined;
  const record = await schemaAt(article, part, cursor);
  return record.fieldNames().includes(cursor.text)
    ? { ...cursor, text: describeField(record, cursor.text) }
    : undefined;
}

async function explainInBody(article: Article, offset: number): Promise<Explanation> {
  const [part] = article.partsAt(offset);
  const found = part && (await article.analyze(part, (analysis) => analysis.hover?.(offset - part.start)));
  return part && found && shifted(found, part.start);
}

function explainLink(article: Article, offset: number): Explanation {
  const reference = referenceAt(article, offset);
  if (!reference || reference.form === "name") return undefined;
  const linked = article.view.site?.all.find(({ source }) => source === reference.file);
  const text = [linked && `**${linked.title}**`, linked?.summary?.text, `\`${linked?.url ?? reference.file}\``];
  return { ...reference, text: text.filter(Boolean).join("\n\n") };
}

/** What the header, the directive, the field, the expression or the link at an offset is. */
export async function hoverAt(article: Article, offset: number): Promise<Hover | undefined> {
  for (const explain of [explainHeader, explainDirective, explainField, explainInBody, explainLink]) {
    const found = await explain(article, offset);
    if (found) return { contents: { kind: "markdown", value: found.text }, range: article.file.rangeOf(found) };
  }
  return undefined;
}
