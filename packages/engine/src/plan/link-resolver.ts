import { posix } from "node:path";
import {
  headingId,
  isRootRelative,
  type PageReference,
  parseReference,
  type SymbolicReference,
  type TermReference,
} from "@kitchensink/core";
import { leadsElsewhere } from "../load/references.ts";
import { type Entry, type MountContents, type Origin, sourceOf } from "./mount-contents.ts";
import { PageNames } from "./page-names.ts";
import { SourceIndex } from "./source-index.ts";

/** What a reference turned out to be. */
export interface Resolution {
  /** A destination or a full URL. It is absent for a page or a term that has no page. */
  readonly url: string | undefined;
  /** The source that the reference leads to, if any. */
  readonly entry?: Entry | undefined;
  /** True where the link, as it was written, works on its own page. */
  readonly standsAsWritten?: boolean;
}

function splitLink(link: string): [path: string, rest: string] {
  const end = link.search(/[?#]|$/);
  return [link.slice(0, end), link.slice(end)];
}

function fragmentOf(heading: string | undefined, entry: Entry): string {
  if (!heading) return "";
  const headings = "article" in entry ? entry.article.facts.headings : [];
  const found = headings.find(({ id, text }) => id === heading || text.toLowerCase() === heading.toLowerCase());
  return `#${found?.id ?? headingId(heading)}`;
}

/** Finds where references lead, across all mounts. Each index is made when a reference first needs it. */
export class LinkResolver {
  readonly #contents: readonly MountContents[];
  readonly #termUrl: (reference: TermReference, mount: number) => string | undefined;
  #sources: SourceIndex | undefined;
  #names: PageNames | undefined;

  constructor(
    contents: readonly MountContents[],
    termUrl: (reference: TermReference, mount: number) => string | undefined,
  ) {
    this.#contents = contents;
    this.#termUrl = termUrl;
  }

  get sources(): SourceIndex {
    this.#sources ??= new SourceIndex(this.#contents);
    return this.#sources;
  }

  /** A link that starts at the root must be without the base path. */
  resolve(written: SymbolicReference, from: Origin): Resolution {
    const reference = typeof written === "string" ? parseReference(written) : written;
    if (typeof reference === "string") return this.#link(reference, from);
    return "term" in reference ? { url: this.#termUrl(reference, from.mount) } : this.#page(reference, from);
  }

  #page({ page, heading }: PageReference, from: Origin): Resolution {
    this.#names ??= new PageNames(this.#contents);
    const entry = page === "" ? this.sources.withSource(from.source) : this.#names.find(page, from);
    return { entry, url: entry && sourceOf(entry).url + fragmentOf(heading, entry) };
  }

  #link(link: string, from: Origin): Resolution {
    if (leadsElsewhere(link)) return { url: link, standsAsWritten: true };
    const [path, rest] = splitLink(link);
    const ownUrl = from.url ?? "/";
    if (path === "") return { url: ownUrl + rest, standsAsWritten: true };
    const isRooted = isRootRelative(path);
    const destination = isRooted ? path : posix.join(ownUrl.replace(/[^/]*$/, ""), path);
    const published = this.sources.at(destination);
    // A URL of the site wins over a source that happens to have the same path.
    const named = isRooted && published ? undefined : this.sources.named(path, from);
    if (named) return { url: sourceOf(named).url + rest, entry: named };
    // `@/` names a source or nothing, and `check` reports it as it was written.
    if (path.startsWith("@/")) return { url: link, standsAsWritten: true };
    return { url: destination + rest, entry: published ?? this.sources.at(`${destination}/`), standsAsWritten: true };
  }
}
