import { type Html, isRootRelative, parseReference, type Reference, readText, scanTags, url } from "@kitchensink/core";
import { mapHtml } from "../load/references.ts";
import type { LinkResolver } from "./link-resolver.ts";
import { type Entry, embeddingOf, type MountContents, originOf } from "./mount-contents.ts";
import type { TermLinks } from "./term-links.ts";

/** What resolving the markup of one mount works with. */
export interface ReferenceTools {
  readonly links: LinkResolver;
  readonly termLinks: TermLinks;
  readonly basePath: string;
}

/** Whether an article links to a file that this markup does not show, as it does to the large version of a picture. */
function isOnlyLinked(written: string, html: Html, from: Entry): boolean {
  if (!("article" in from) || !from.article.facts.linkUrls.includes(written)) return false;
  const images = scanTags(readText(html.$html)).filter(({ name }) => name === "img");
  return !images.some(({ attributes }) => attributes.some(({ value }) => value === written));
}

/** `travels` is for markup that other pages show too, where a relative link would lead elsewhere. */
function resolveLink(
  written: string,
  html: Html,
  from: Entry,
  travels: boolean,
  tools: ReferenceTools,
): Reference | null {
  const { links, termLinks, basePath } = tools;
  const reference = parseReference(written.startsWith(`${basePath}/`) ? written.slice(basePath.length) : written);
  if (typeof reference !== "string" && "term" in reference) return termLinks.to(reference, from.record.mount);

  const { url: destination, entry, standsAsWritten } = links.resolve(reference, originOf(from));
  if (entry && "article" in from) from.linked.push(entry);
  const isKept = standsAsWritten && (!travels || isRootRelative(written));
  const resolved = isKept ? written : url(destination ?? "");
  const attributes = entry && "file" in entry && !isOnlyLinked(written, html, from) && embeddingOf(entry);
  if (attributes) return { url: resolved, attributes };
  return resolved === written ? null : { url: resolved };
}

/** Some data of a source, with the references in its markup resolved. */
export function resolveIn<Data>(data: Data, from: Entry, travels: boolean, tools: ReferenceTools): Data {
  return mapHtml(data, (html): Html => {
    if (!html.references) return html;
    const resolved = Object.keys(html.references).map((link) => [link, resolveLink(link, html, from, travels, tools)]);
    return { ...html, references: Object.fromEntries(resolved) };
  });
}

/** Fills in what each reference in a mount's markup turned out to be. The records stay as they are. */
export function resolveReferences({ articles, files }: MountContents, tools: ReferenceTools): void {
  for (const entry of articles) {
    if (!entry.record.hasReferences) continue;
    const { article } = entry;
    article.flow = resolveIn(article.flow, entry, false, tools);
    article.summary = resolveIn(article.summary, entry, true, tools);
    article.ext = resolveIn(article.ext, entry, true, tools);
    entry.slots = resolveIn(entry.slots, entry, false, tools);
    entry.holes = resolveIn(entry.holes, entry, true, tools);
  }
  for (const entry of files) {
    if (entry.record.hasReferences) entry.file.data = resolveIn(entry.file.data, entry, false, tools);
  }
}
