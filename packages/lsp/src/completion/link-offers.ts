import { posix } from "node:path";
import { decodePath, isPage, type TextRange } from "@kitchensink/core";
import { CompletionItemKind } from "vscode-languageserver";
import type { Article } from "../article/article.ts";
import { anchorsOf, headingsOf } from "../links/anchors.ts";
import { withoutEnding } from "../links/find-references.ts";
import { encodeForLink } from "../links/mend-link.ts";
import { narrow, type Offer } from "./offer.ts";

/** The anchors of the page that the text before `#` leads to. A link by name gives a heading's text, and any other its id. */
function anchorOffers(article: Article, page: string, range: TextRange, isByName: boolean): Offer[] {
  const { view, project } = article;
  const source = view.site?.find(isByName ? { page } : page, view)?.source;
  const headings = page === "" ? anchorsOf(article) : source ? headingsOf(project, source) : [];
  const afterMark = { start: range.start + page.length + 1, end: range.end };
  return headings.map(({ id, text }) => ({
    label: isByName ? text : id,
    kind: CompletionItemKind.Reference,
    detail: isByName ? undefined : text,
    range: afterMark,
  }));
}

function destinationOffers({ project }: Article): Offer[] {
  const linkable = project.site.targets().filter(({ summary }) => !summary.unlisted);
  const pagesFirst = linkable.sort((a, b) => Number(isPage(b.destination)) - Number(isPage(a.destination)));
  return pagesFirst.map(({ destination, summary }) => ({
    label: destination,
    kind: CompletionItemKind.File,
    detail: summary.title,
  }));
}

/** Every published source, by its path from the article. Such a link follows its target's URL, and works on GitHub too. */
function sourceOffers({ project, view }: Article, typed: string): Offer[] {
  const folder = posix.dirname(`/${view.source}`);
  const folders = new Map<string, string>();
  function offer(source: string, detail: string | undefined): Offer {
    const [parent, name] = [posix.dirname(`/${source}`), posix.basename(source)];
    if (!folders.has(parent))
      folders.set(parent, posix.join(posix.relative(folder, parent), "./").replace(/^\.\/$/, ""));
    const path = folders.get(parent) + name;
    const label = typed.startsWith("./") && !path.startsWith("../") ? `./${path}` : path;
    return { label, text: encodeForLink(label), kind: CompletionItemKind.File, detail };
  }
  const articles = (view.site?.all ?? []).filter(({ source }) => source !== view.source);
  const files = project.site.mounts().flatMap((mount) => mount.files.filter(({ url }) => url !== undefined));
  return [
    ...articles.map(({ source, title }) => offer(source, title)),
    ...files.map(({ source }) => offer(source, undefined)),
  ];
}

/** Where a link may lead. One that starts at the root gets the site's URLs, and any other the paths of its sources. */
export function linkOffers(article: Article, range: TextRange, typed: string): Offer[] {
  const [page = "", anchor] = typed.split("#");
  if (anchor !== undefined) return anchorOffers(article, page, range, false);
  const [path = ""] = article.file.slice(range).split("#");
  const offers = typed.startsWith("/")
    ? narrow(destinationOffers(article), typed)
    : narrow(sourceOffers(article, typed), decodePath(typed));
  return offers.map((offer) => ({ ...offer, range: { start: range.start, end: range.start + path.length } }));
}

/** The names by which a link such as `[[Getting started]]` finds a page. */
export function pageOffers(article: Article, range: TextRange, typed: string): Offer[] {
  const [page = "", heading] = typed.split("#");
  if (heading !== undefined) return anchorOffers(article, page, range, true);
  const all = article.view.site?.all ?? [];
  return narrow(
    all.map(({ path, title }) => ({
      label: withoutEnding(posix.basename(path)),
      kind: CompletionItemKind.File,
      detail: title,
    })),
    typed,
  );
}
