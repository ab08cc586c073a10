import { posix } from "node:path";
import { decodePath } from "@kitchensink/core";
import type { TextEdit } from "vscode-languageserver";
import type { Article, Project } from "../article/article.ts";
import { type FileReference, linksIn, ownAddressIn, referencesIn, withoutEnding } from "../links/find-references.ts";
import { type Move, mendLink, mendPath } from "../links/mend-link.ts";
import { possibleReferrers } from "../links/referrers.ts";
import { pathFrom } from "../sites/paths.ts";

/** A file or a folder that is about to be renamed, by absolute paths. */
export type Renaming = readonly [from: string, to: string];

/** The new path of every file of the site that is renamed, or is inside a folder that is. */
function movedFiles({ site }: Project, renamings: readonly Renaming[]): Map<string, string> {
  const moves = new Map<string, string>();
  const known = site.knownFiles();
  for (const renaming of renamings) {
    const [from = "", to = ""] = renaming.map((path) => pathFrom(site.srcDir, path));
    for (const file of known.filter((one) => one === from || one.startsWith(`${from}/`)))
      moves.set(file, to + file.slice(from.length));
  }
  return moves;
}

/** A link by name follows where it gave the file's name. One that gave the title needs no change. */
function mendPageName(written: string, { before, after }: Move): string | undefined {
  const [name = "", ...heading] = written.split("#");
  const key = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[\s_-]+/g, " ")
      .trim();
  const stem = (path: string): string => withoutEnding(posix.basename(path));
  const spell = [stem, posix.basename, withoutEnding, String].find((each) => key(each(before.path)) === key(name));
  return spell && key(spell(after.path)) !== key(name) ? [spell(after.path), ...heading].join("#") : undefined;
}

function mend(article: Article, reference: FileReference, from: Move, to: Move): string | undefined {
  const written = article.file.slice(reference);
  if (reference.form === "page") return mendPageName(written, to);
  if (reference.form === "path") return mendPath(written, from, to);
  if (reference.form === "word") {
    const withEnding = written + posix.extname(to.before.source);
    const mended = mendPath(withEnding, from, to);
    return mended && withoutEnding(mended);
  }
  const address = ownAddressIn(written, article);
  const mended = mendLink(written.slice(address.length), from, to);
  return mended && address + mended;
}

/** A relative link to a page that has no source, such as a topic's, starts from the URL of its own page. */
function mendRelativeUrl(link: string, from: Move): string | undefined {
  if (from.before.url === undefined || /^(?:[a-z][\w+.-]*:|[/#?@{]|$)/i.test(link)) return undefined;
  const url = posix.join(from.before.url.replace(/[^/]*$/, ""), decodePath(link.replace(/[?#].*/, "")));
  const names = { source: "\0", path: "\0", url };
  return mendLink(link, from, { before: names, after: names });
}

/** The edits that keep every link whole, by the URI of each file before the renaming. */
export async function editsForRenaming(
  project: Project,
  renamings: readonly Renaming[],
): Promise<Record<string, TextEdit[]>> {
  const { site } = project;
  const moves = movedFiles(project, renamings);
  if (moves.size === 0) return {};
  const planned = await site.planMoves(moves);
  function moveOf(source: string): Move {
    const { path = source, url } = site.view(source) ?? {};
    const after = { source: moves.get(source) ?? source, path, ...planned.get(source) };
    return {
      before: { source, path, url: url && decodePath(url) },
      after: { ...after, url: after.url && decodePath(after.url) },
    };
  }
  // A file that stays may still get another URL, as the pictures beside an article do.
  const changed = [...planned].filter(([, { url, urlBefore }]) => url !== urlBefore).map(([source]) => source);
  const edits: Record<string, TextEdit[]> = {};
  for (const article of await possibleReferrers(project, [...new Set([...moves.keys(), ...changed])])) {
    const from = moveOf(article.view.source);
    const references = referencesIn(article).filter((reference) => reference.form !== "name");
    const others = linksIn(article).filter((link) => !references.some(({ start }) => start === link.start));
    const mended = [
      ...references.map((reference) => [reference, mend(article, reference, from, moveOf(reference.file))] as const),
      ...others.map((link) => [link, mendRelativeUrl(article.file.slice(link), from)] as const),
    ].flatMap(([range, newText]) => (newText === undefined ? [] : [{ range: article.file.rangeOf(range), newText }]));
    if (mended.length > 0) edits[article.file.uri] = mended;
  }
  return edits;
}
