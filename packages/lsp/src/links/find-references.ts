import { posix } from "node:path";
import { decodePath, type Mention, type TextRange } from "@kitchensink/core";
import type { Article } from "../article/article.ts";
import type { Part } from "../article/parts.ts";
import { shifted } from "../text/file-text.ts";

/** A place in an article that leads to a file, which is named by its path from the source folder. */
export interface FileReference extends TextRange {
  /** A `link` is encoded, and a `path` is not. A `page` is an article's name, and a `word` part of an included file's. */
  readonly form: "link" | "path" | "page" | "word";
  readonly file: string;
  /** The id of the element in that file's page. */
  readonly anchor?: string | undefined;
}

/** A place that has the name of a section. The first section with a name defines it. */
export interface NameReference extends TextRange {
  readonly form: "name";
  readonly name: string;
}

export type Reference = FileReference | NameReference;

const WORD = /[\p{L}\p{N}_@./-]*[\p{L}\p{N}_]/uy;
const WORD_START = /(?<![\p{L}\p{N}_@./:-])[\p{L}\p{N}_@./]/gu;

/** Words such as `logo.png` or `../LICENSE`. */
function pathLikeWords(text: string): TextRange[] {
  return [...text.matchAll(WORD_START)].flatMap(({ index: start }) => {
    WORD.lastIndex = start;
    const [word = ""] = WORD.exec(text) ?? [];
    return /[./]/.test(word) ? [{ start, end: start + word.length }] : [];
  });
}

export const withoutEnding = (path: string): string => path.replace(/\.[^./]*$/, "");

function mentionsIn({ scan, start }: Part): Mention[] {
  return (scan.mentions ?? []).map((mention) => {
    const label = mention.kind === "directive" && mention.label && { label: shifted(mention.label, start) };
    return { ...shifted(mention, start), ...label };
  });
}

/** Every link that an article's formats found, whether or not it leads to a source. */
export function linksIn(article: Article): Mention[] {
  return article.allParts.flatMap(mentionsIn).filter(({ kind }) => kind === "link");
}

/** The site's own address at the start of a link, which leads where the rest of the link does. */
export function ownAddressIn(link: string, { view }: Article): string {
  const address = (view.site?.settings.publishURL ?? "").replace(/\/$/, "");
  return link.startsWith(`${address}/`) ? address : "";
}

function linkedSource(
  article: Article,
  written: string,
  form: "link" | "page",
): Pick<FileReference, "file" | "anchor"> | undefined {
  const { view } = article;
  const [page = "", heading] = written.split("#");
  const reference = form === "link" ? written.slice(ownAddressIn(written, article).length) : { page, heading };
  // Hosts answer `/about` with `/about.html`, and so does `check`.
  const withEnding = () =>
    typeof reference === "string" ? view.site?.find(reference.replace(/[?#].*|$/, ".html"), view) : undefined;
  const file = page === "" ? view.source : (view.site?.find(reference, view) ?? withEnding())?.source;
  const anchor = form === "link" ? heading : view.site?.resolve(reference, view)?.split("#")[1];
  return file === undefined ? undefined : { file, anchor: anchor ? decodePath(anchor) : undefined };
}

/** Of the files that loading the article read, the one that a word names. So any plugin's includes are found. */
function includedFile({ view }: Article, word: string): string | undefined {
  const beside = posix.join(posix.dirname(view.source), word);
  const end = `/${word.replace(/^(?:\.{0,2}\/|@\/)+/, "")}`;
  const names = (file: string): string[] => [file, withoutEnding(file)];
  return (
    view.filesRead.find((file) => names(file).includes(beside)) ??
    view.filesRead.find((file) => names(file).some((name) => `/${name}`.endsWith(end)))
  );
}

function resolveMention(article: Article, mention: Mention): Reference[] {
  const { start, end, kind } = mention;
  const written = article.file.slice(mention);
  if (kind === "name") return [{ start, end, form: "name", name: written }];
  if (kind === "link" || kind === "page") {
    const linked = linkedSource(article, written, kind);
    return linked ? [{ start, end, form: kind, ...linked }] : [];
  }
  const file = includedFile(article, written);
  const own: Reference[] = file ? [{ start, end, form: "word", file }] : [];
  return kind === "directive" && mention.label ? [...own, ...resolveLabel(article, written, mention.label)] : own;
}

/** A directive's label names a section where its type takes a name, and may otherwise be the path of an include. */
function resolveLabel(article: Article, key: string, label: TextRange): Reference[] {
  const name = article.file.slice(label);
  if (article.view.sectionType(key.toLowerCase())?.definition.named) return [{ ...label, form: "name", name }];
  const file = includedFile(article, name);
  return file?.endsWith(posix.basename(name)) ? [{ ...label, form: "path", file }] : [];
}

function nameInHeader({ file }: Article, { header, section }: Part): NameReference[] {
  if (!header || !section?.name) return [];
  const start = header.start + file.slice(header).lastIndexOf(section.name);
  return [{ start, end: start + section.name.length, form: "name", name: section.name }];
}

/** A path is an include anywhere. In data or an attribute, such as `cover: shot.png`, it may name any source. */
function pathsIn(article: Article, known: readonly TextRange[]): FileReference[] {
  const { file: text, view } = article;
  const data = article.allParts.filter(({ fields, format }) => fields ?? view.formats.get(format)?.kind === "data");
  const starts = new Set(known.map(({ start }) => start));
  return pathLikeWords(text.text).flatMap(({ start, end }): FileReference[] => {
    if (starts.has(start)) return [];
    const word = text.slice({ start, end });
    const isData =
      data.some((part) => part.start <= start && start < part.end) || article.cursorAt(start)?.cursor.kind === "data";
    const file = includedFile(article, word) ?? (isData ? view.site?.find(word, view)?.source : undefined);
    return file === undefined ? [] : [{ start, end, form: "path", file }];
  });
}

/** Every place in an article that leads to a file, or that has a section's name, in order. */
export function referencesIn(article: Article): Reference[] {
  const defined = article.allParts.flatMap((part) => nameInHeader(article, part));
  const names = new Set(defined.map(({ name }) => name));
  const mentioned = article.allParts.flatMap(mentionsIn).flatMap((mention) => resolveMention(article, mention));
  const found = [...defined, ...mentioned.filter((one) => one.form !== "name" || names.has(one.name))];
  return [...found, ...pathsIn(article, found)].sort((a, b) => a.start - b.start);
}
