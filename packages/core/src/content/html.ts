import { escapeHtml, rewriteUrls, scanTags } from "../html/scan-html.ts";
import { SYMBOLIC_HREF, SYMBOLIC_SCHEME } from "../site/references.ts";
import type { Contents } from "./contents.ts";
import { fillHoleMarks, type Holes } from "./holes.ts";
import { readText } from "./stored.ts";

/** What a reference to another source turned out to be. */
export interface Reference {
  /** Where the reference leads, with the base path. It is empty for a page or a term that has no page. */
  readonly url: string;
  /** For an `<img>` that shows it, such as its size. Those that the writer set are kept. */
  readonly attributes?: Readonly<Record<string, string>> | undefined;
}

/** Markup that is ready for a page. Draw it with `<Content>`, or get its text with `readHtml`. */
export interface Html {
  readonly $html: Contents;
  /** Its URLs that may name other sources, as written. They are `null` until the site is planned. */
  readonly references?: Readonly<Record<string, Reference | null>> | undefined;
  /** The parts of the markup that depend on the whole site, which a section type's `fill` draws. */
  readonly holes?: Holes | undefined;
}

/** Marks text as markup, which pages then take as it is. */
export function rawHtml(markup: Contents): Html {
  return { $html: markup };
}

/** Whether a value is markup, as from `rawHtml` or a prose format. */
export function isHtml(value: unknown): value is Html {
  return typeof value === "object" && value !== null && "$html" in value;
}

/** The markup, with each reference to another source replaced by that source's URL, and each hole filled. */
export function readHtml({ $html, references, holes }: Html): string {
  const markup = references ? withReferences(readText($html), references) : readText($html);
  return holes ? fillHoleMarks(markup, holes) : markup;
}

function withReferences(markup: string, references: NonNullable<Html["references"]>): string {
  const find = (url: string): Reference | undefined =>
    Object.hasOwn(references, url) ? (references[url] ?? undefined) : undefined;
  const written = Object.keys(references).filter((url) => references[url]);
  const symbolic = written.filter((url) => url.startsWith(SYMBOLIC_SCHEME));
  const described = written.some((url) => references[url]?.attributes) ? describeImages(markup, find) : markup;
  const findPath = (url: string): string | undefined => (url.startsWith(SYMBOLIC_SCHEME) ? undefined : find(url)?.url);
  const rewritten = symbolic.length < written.length ? rewriteUrls(described, findPath) : described;
  return symbolic.length > 0 ? replaceSymbolicLinks(rewritten, find) : rewritten;
}

/** These are found without reading tags, since most articles that have any reference have only hashtags. */
function replaceSymbolicLinks(markup: string, find: (url: string) => Reference | undefined): string {
  return markup.replace(SYMBOLIC_HREF, (attribute, href) => {
    const url = find(href)?.url;
    if (url === undefined) return attribute;
    return url && `${attribute.slice(0, attribute.indexOf("="))}="${escapeHtml(url)}"`;
  });
}

function describeImages(markup: string, find: (url: string) => Reference | undefined): string {
  let result = "";
  let copied = 0;
  for (const { name, attributes } of scanTags(markup)) {
    const source = name === "img" ? attributes.find((attribute) => attribute.name === "src") : undefined;
    const offered = source && find(source.value)?.attributes;
    if (!offered) continue;
    const written = new Set(attributes.map((attribute) => attribute.name));
    // One side from the writer and the other from the file would stretch the picture.
    if (written.has("width") || written.has("height")) written.add("width").add("height");
    const added = Object.entries(offered).filter(([attribute]) => !written.has(attribute));
    result += markup.slice(copied, source.end);
    result += added.map(([attribute, value]) => ` ${attribute}="${escapeHtml(value)}"`).join("");
    copied = source.end;
  }
  return result + markup.slice(copied);
}
