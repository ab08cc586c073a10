import {
  absoluteUrl,
  escapeHtml,
  type Flow,
  type FlowItem,
  renderFlow,
  rewriteUrls,
  settings,
} from "@kitchensink/core";
import { Feed, type Item } from "feed";
import { AtomEntries } from "./atom-entries.ts";
import { LongTexts, NONE, XML } from "./escaping.ts";
import type { FeedEntry, FeedProps } from "./feed-props.ts";

/** `feed` refuses relative URLs, which are all that a site with no `publishURL` has. This is removed at the end. */
const NO_ORIGIN = "https://unpublished.invalid";

/** For a site with no date at all. Atom needs one for everything, and the clock would make each build differ. */
const NO_DATE = new Date(0);

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** From the root, with nothing for a URL parser to change. */
const PLAIN_PATH = /^(?:\/\w[\w.-]*)+\/?$/;

function fullUrl(destination: string): string {
  return (settings().publishURL ? "" : NO_ORIGIN) + absoluteUrl(destination);
}

function withFullUrls(content: Flow | FlowItem | undefined, page: string): string {
  const origin = page.slice(0, page.indexOf("/", "https://".length));
  return rewriteUrls(renderFlow(content), (link) => {
    if (PLAIN_PATH.test(link)) return origin + link;
    return HAS_SCHEME.test(link) || !URL.canParse(link, page) ? undefined : new URL(link, page).href;
  });
}

function withoutStandInOrigin(text: string): string {
  return settings().publishURL ? text : text.replaceAll(NO_ORIGIN, "");
}

/** A stand-in for some markup, which is put back as it stands in XML once the library has written the rest. */
function setAside(content: Flow | FlowItem | undefined, link: string, long: LongTexts): string {
  return long.setAside(Buffer.from(withoutStandInOrigin(XML.finish(XML.html(withFullUrls(content, link))))));
}

const dateAt = (instant: string | undefined): Date | undefined => (instant ? new Date(instant) : undefined);
const lastChange = ({ date, updated }: FeedEntry): string | undefined =>
  updated && updated > (date ?? "") ? updated : date;

function atomItem(entry: FeedEntry, link: string, long: LongTexts, fallbackDate: string | undefined): Item {
  return {
    id: entry.id && XML.text(entry.id),
    title: XML.html(escapeHtml(entry.title)),
    link,
    date: dateAt(lastChange(entry) ?? fallbackDate) ?? NO_DATE,
    published: dateAt(entry.date),
    description: setAside(entry.summary?.html, link, long),
    content: setAside(entry.flow, link, long),
    author: entry.author ? [{ name: XML.text(entry.author) }] : undefined,
    category: entry.topics?.map((topic) => ({ term: XML.attribute(topic) })),
    copyright: entry.rights && XML.text(entry.rights),
  };
}

/** The library's type asks for a date that only its Atom writer needs. */
const optionalDate = (instant: string | undefined): Date => dateAt(instant) as Date;

function rssItem(entry: FeedEntry, link: string, long: LongTexts): Item {
  const content = setAside(entry.flow, link, long);
  // RSS's own author is an e-mail address. The library declares Dublin Core only beside content.
  const dublinCore = content ? Object.entries({ "dc:creator": entry.author, "dc:rights": entry.rights }) : [];
  return {
    guid: entry.id && XML.text(entry.id),
    title: XML.literal(entry.title),
    link,
    date: optionalDate(entry.date),
    description: XML.html(withFullUrls(entry.summary?.html, link)),
    content,
    category: entry.topics?.map((topic) => ({ name: XML.text(topic) })),
    extensions: dublinCore.flatMap(([name, text]) => (text ? [{ name, objects: { _text: XML.text(text) } }] : [])),
  };
}

function jsonItem(entry: FeedEntry, link: string): Item {
  return {
    id: entry.id ?? link,
    title: entry.title,
    link,
    date: optionalDate(lastChange(entry)),
    published: dateAt(entry.date),
    description: entry.summary?.text,
    content: withFullUrls(entry.flow ?? entry.summary?.html, link),
    author: entry.author ? [{ name: entry.author }] : undefined,
    category: entry.topics?.map((name) => ({ name })),
    extensions: entry.rights ? [{ name: "_rights", objects: { text: entry.rights } }] : undefined,
  };
}

interface JsonFeedPart {
  readonly author?: object;
}

/** The library writes JSON Feed 1. Version 1.1 adds `authors` and `language`, and lets `author` stay for older readers. */
function asVersion11(json: string): string {
  const withAuthors = (part: JsonFeedPart): object => (part.author ? { ...part, authors: [part.author] } : part);
  const { items, ...feed }: JsonFeedPart & { items: JsonFeedPart[] } = JSON.parse(json);
  const head = { ...withAuthors(feed), version: "https://jsonfeed.org/version/1.1", language: settings().lang };
  return JSON.stringify({ ...head, items: items.map(withAuthors) }, undefined, 4);
}

const FORMATS = {
  atom: { item: atomItem, escaping: XML, writer: "atom1" },
  rss: { item: rssItem, escaping: XML, writer: "rss2" },
  json: { item: jsonItem, escaping: NONE, writer: "json1" },
} as const;

export function writeFeed({ format, title, description, url, pageUrl, fallbackDate, entries }: FeedProps): Uint8Array {
  const { item, escaping, writer } = FORMATS[format];
  const { author, lang } = settings();
  const newest =
    entries
      .flatMap((entry) => lastChange(entry) ?? [])
      .sort()
      .at(-1) ?? fallbackDate;
  const feed = new Feed({
    id: escaping.text(fullUrl(url)),
    title: escaping.text(title),
    description: description && escaping.text(description),
    link: fullUrl(pageUrl),
    feedLinks: { [format]: fullUrl(url) },
    language: lang,
    author: { name: escaping.text(author ?? title) },
    updated: dateAt(newest) ?? NO_DATE,
    generator: false,
  });
  const long = new LongTexts();
  const atom = format === "atom" ? new AtomEntries(entries, `${fullUrl("/")} ${fallbackDate}`) : undefined;
  for (const entry of atom?.unwritten ?? entries) feed.addItem(item(entry, fullUrl(entry.url), long, fallbackDate));
  const written = format === "json" ? asVersion11(feed[writer]()) : feed[writer]();
  const text = `${withoutStandInOrigin(escaping.finish(written))}\n`;
  return atom ? atom.complete(text, long) : long.putBack(text);
}
