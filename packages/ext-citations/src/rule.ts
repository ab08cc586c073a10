import { type CommonmarkRule, defineCommonmarkRule, envOf, type StateInline } from "@kitchensink/commonmark";
import { nearest, type PageContext, type SectionContext } from "@kitchensink/core";
import type { Cited, Style } from "./bibliography.tsx";
import { cite } from "./cited.ts";
import { type Library, libraryOf } from "./library.ts";
import { type Citation, type Mention, readCitation } from "./mentions.ts";
import { shortName } from "./work.ts";

interface Options {
  readonly files?: readonly string[] | undefined;
  readonly style: Style;
}

/** Text, or the text of a link to a work. */
type Piece = string | { readonly text: string; readonly id: string };

function layOut({ narrative }: Citation, works: readonly (Mention & Cited)[], style: Style): Piece[] {
  const isNumeric = style === "numeric";
  const separator = isNumeric && works.every(({ suffix }) => !suffix) ? ", " : "; ";
  const inside = works.flatMap(({ prefix, suffix, yearOnly, work, year, number, id }, index): Piece[] => {
    const label = narrative || yearOnly ? year : `${shortName(work)}, ${year}`;
    return [(index > 0 ? separator : "") + prefix, { text: isNumeric ? String(number) : label, id }, suffix];
  });
  const subject = narrative && works[0] ? `${shortName(works[0].work)} ` : "";
  return [subject + (isNumeric ? "[" : "("), ...inside, isNumeric ? "]" : ")"];
}

/** A summary is shown on other pages, which have no bibliography to link to. */
function isSummary(page: PageContext): boolean {
  return (page as Partial<SectionContext>).section?.key === "summary";
}

function write(pieces: readonly Piece[], state: StateInline): void {
  const isLinked = !isSummary(envOf(state.env).page);
  state.push("span_open", "span", 1).attrSet("class", "citation");
  for (const piece of pieces) {
    const isLink = isLinked && typeof piece !== "string";
    if (isLink) {
      state.push("link_open", "a", 1).attrs = [
        ["href", `#${piece.id}`],
        ["role", "doc-biblioref"],
      ];
    }
    state.push("text", "", 0).content = typeof piece === "string" ? piece : piece.text;
    if (isLink) state.push("link_close", "a", -1);
  }
  state.push("span_close", "span", -1);
}

function warnOfUnknown(key: string, library: Library, state: StateInline): void {
  const { page, source } = envOf(state.env);
  const meant = nearest(key, library.keys());
  page.warn(`no BibTeX entry has the key "${key}"`, {
    hint: meant
      ? `did you mean "${meant}"?`
      : 'add it to references.bib or to an "=ext:bibliography.bib" section; write \\@ where this is no citation',
    offset: Math.max(0, source.indexOf(`@${key}`)),
    length: key.length + 1,
  });
}

function citation(state: StateInline, isLookingAhead: boolean, { files, style }: Options): boolean {
  if (isLookingAhead || state.linkLevel > 0 || !"[@".includes(state.src.charAt(state.pos))) return false;
  const found = readCitation(state.src, state.pos);
  if (!found || found.end > state.posMax) return false;
  const { page } = envOf(state.env);
  const library = libraryOf(page, files);
  const unknown = found.mentions.filter(({ key }) => !library.has(key));
  // A bare @name that is no key is somebody's handle.
  if (!found.narrative) for (const { key } of unknown) warnOfUnknown(key, library, state);
  if (unknown.length > 0) return false;
  const works = found.mentions.flatMap((mention) => {
    const listed = library.get(mention.key);
    return listed ? [{ ...mention, ...cite(listed, page, style) }] : [];
  });
  write(layOut(found, works, style), state);
  state.pos = found.end;
  return true;
}

export function citationRule(options: Options): CommonmarkRule {
  return defineCommonmarkRule({
    name: "citations",
    when: /(?<!\w)@/,
    // After links, so that [@name](https://example.org) stays one.
    setup: (parser) =>
      parser.inline.ruler.after("link", "citation", (state, isLookingAhead) =>
        citation(state, isLookingAhead, options),
      ),
  });
}
