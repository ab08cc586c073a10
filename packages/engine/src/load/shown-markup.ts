import { isRootRelative, type Prose, type ProseFacts, readHtml, rewriteUrls, url } from "@kitchensink/core";
import { addFacts } from "@kitchensink/core/host";
import { findHeadings, MAY_HAVE_HEADING, mergeHeadings } from "./drawn-headings.ts";

/** What one section or directive shows, and what that adds to its article's facts. */
export interface Shown {
  readonly markup: string;
  readonly facts: Partial<ProseFacts>;
}

const NOTHING_SHOWN: Shown = { markup: "", facts: {} };

/** Whether the markup is one piece of prose, which knows its headings, with no other heading around it. */
function hasOnlyProseHeadings(markup: string, [prose, another]: readonly Prose[]): boolean {
  if (!prose?.facts.headings || another) return false;
  const inner = readHtml(prose.html);
  // Searching for a long text is slow, and its first words nearly always find it.
  const likely = markup.indexOf(inner.slice(0, 40));
  const start = markup.slice(likely, likely + inner.length) === inner ? likely : markup.indexOf(inner);
  return start >= 0 && !MAY_HAVE_HEADING.test(markup.slice(0, start) + markup.slice(start + inner.length));
}

/** Gathers the facts of what a `render` drew from `proses`. Its own headings get ids, and join those of the prose. */
export function describeMarkup(drawn: string, proses: readonly Prose[], uniqueId: (id: string) => string): Shown {
  if (!drawn && proses.length === 0) return NOTHING_SHOWN;
  // Prose that shows elsewhere, such as the summary, adds no words or headings, but its hashtags need their pages.
  if (!drawn) return { markup: "", facts: { hashtags: proses.flatMap(({ facts }) => facts.hashtags ?? []) } };
  if (hasOnlyProseHeadings(drawn, proses)) return { markup: drawn, facts: proses[0]?.facts ?? {} };
  const facts = addFacts(proses.map((prose) => prose.facts));
  const { markup, headings } = findHeadings(drawn, uniqueId);
  return { markup, facts: { ...facts, ...mergeHeadings(facts, headings) } };
}

/** Markup in which each link from the root has the base path. Prose is written without it. */
export function addBasePath(markup: string, basePath: string): string {
  return basePath ? rewriteUrls(markup, (link) => (isRootRelative(link) ? url(link) : undefined)) : markup;
}

/** The reverse of `addBasePath`. After both, a link has the base path once, whether or not `url()` gave it. */
export function removeBasePath(markup: string, basePath: string): string {
  const remove = (link: string): string | undefined =>
    link.startsWith(`${basePath}/`) ? link.slice(basePath.length) : undefined;
  return basePath ? rewriteUrls(markup, remove) : markup;
}
