import { htmlToText, type PageContext, type ProseFacts, scanTags, WordCounter } from "@kitchensink/core";
import type { Token } from "markdown-it";
import { drawnBy } from "../directives/tokens.ts";
import { codeLanguage } from "./code-language.ts";
import { inlineText, tokenText } from "./plain-text.ts";

type Gathered = {
  -readonly [Key in keyof ProseFacts]: ProseFacts[Key] extends readonly (infer Item)[] ? Item[] : ProseFacts[Key];
};

export function gatherFacts(tokens: readonly Token[], page: PageContext): ProseFacts {
  const facts: Gathered = {
    headings: [],
    links: [],
    images: [],
    hashtags: [],
    snippets: [],
    wordCount: 0,
    outline: [],
  };
  let previous: Token | undefined;
  let quotations = 0;
  for (const token of tokens) {
    if (token.type === "inline") {
      const words = addInline(facts, token.children ?? []);
      // A heading in a quotation is part of another text.
      if (previous?.type === "heading_open" && quotations === 0)
        addHeading(facts, previous, inlineText(token.children), words);
      else addWords(facts, words);
    } else if (token.type === "html_block") {
      addRawHtml(facts, token.content);
      addWords(facts, new WordCounter().add(htmlToText(token.content)).words);
    } else if (token.type === "fence" || token.type === "code_block") {
      facts.snippets.push({ language: codeLanguage(token.info), code: page.store(token.content) });
    } else if (token.type === "directive") addBlockDirective(facts, drawnBy(token)?.facts ?? {});
    if (token.tag === "blockquote") quotations += token.nesting;
    previous = token;
  }
  return facts;
}

function attributeOf(token: Token, name: string): string {
  return String(token.attrGet(name) ?? "");
}

function addHeading(facts: Gathered, opener: Token, text: string, words: number): void {
  facts.headings.push({ level: Number(opener.tag.slice(1)), id: attributeOf(opener, "id"), text: text.trim() });
  facts.outline.push("heading");
  facts.wordCount += words;
}

function addWords(facts: Gathered, words: number): void {
  facts.wordCount += words;
  if (words > 0) facts.outline.push(words);
}

function addImage(facts: Gathered, url: string, alt: string): void {
  facts.images.push({ url, alt });
  facts.outline.push("image");
}

/** Returns the number of words. */
function addInline(facts: Gathered, tokens: readonly Token[]): number {
  const counter = new WordCounter();
  let link: { url: string; text: string } | undefined;
  for (const token of tokens) {
    const { type } = token;
    const piece = tokenText(token);
    counter.add(piece);
    if (link) link.text += piece;
    if (type === "text") continue;
    if (type === "link_open") {
      link = { url: attributeOf(token, "href"), text: "" };
      facts.links.push(link);
    } else if (type === "link_close") link = undefined;
    else if (type === "image") addImage(facts, attributeOf(token, "src"), inlineText(token.children));
    else if (type === "hashtag") facts.hashtags.push(token.info);
    else if (type === "html_inline") addRawHtml(facts, token.content);
    else if (type === "directive") addInlineDirective(facts, drawnBy(token)?.facts ?? {});
  }
  return counter.words;
}

function append<Item>(list: Item[], more: readonly Item[] = []): void {
  for (const item of more) list.push(item);
}

/** Its words are counted with those of its line. */
function addInlineDirective(facts: Gathered, drawn: Partial<ProseFacts>): void {
  append(facts.links, drawn.links);
  append(facts.hashtags, drawn.hashtags);
  for (const { url, alt } of drawn.images ?? []) addImage(facts, url, alt);
}

function addBlockDirective(facts: Gathered, drawn: Partial<ProseFacts>): void {
  for (const list of ["headings", "links", "images", "hashtags", "snippets", "outline"] as const) {
    append<unknown>(facts[list], drawn[list]);
  }
  facts.wordCount += drawn.wordCount ?? 0;
}

function addRawHtml(facts: Gathered, html: string): void {
  for (const { name, attributes } of scanTags(html)) {
    const find = (wanted: string): string | undefined => attributes.find((found) => found.name === wanted)?.value;
    const url = find(name === "a" ? "href" : "src");
    if (url === undefined) continue;
    if (name === "a") facts.links.push({ url, text: "" });
    else if (name === "img") addImage(facts, url, find("alt") ?? "");
  }
}
