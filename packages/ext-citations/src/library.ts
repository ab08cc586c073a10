import { decodeText, type PageContext, type Section, SiteError } from "@kitchensink/core";
import { type BibtexSource, readBibtex } from "./read-bibtex.ts";
import { shortName, type Work, yearOf } from "./work.ts";

export interface Listed {
  readonly work: Work;
  /** With a letter where two works would be cited alike: `1984a`. */
  readonly year: string;
}

/** What an article may cite, by key. */
export type Library = ReadonlyMap<string, Listed>;

const DEFAULT_FILE = "references.bib";

/** A site's file is parsed once for all the articles that cite from it. */
const parsedFiles = new Map<string, { readonly text: string; readonly works: readonly Work[] }>();

function worksInFile(file: string, isRequired: boolean, page: PageContext): readonly Work[] {
  const bytes = page.readFile(file);
  if (!bytes && !isRequired) return [];
  if (!bytes) {
    throw new SiteError(`there is no bibliography "${file}"`, {
      hint: 'the "files" of the citations extension are paths from the source folder',
    });
  }
  const { text } = decodeText(bytes);
  const known = parsedFiles.get(file);
  if (known?.text === text) return known.works;
  const works = readBibtex({ text, file, line: 1 });
  parsedFiles.set(file, { text, works });
  return works;
}

export function sourceOf({ body, line }: Section, page: PageContext): BibtexSource {
  return { text: body, file: page.source, line: line + 1 };
}

function letter(index: number): string {
  return (index >= 26 ? letter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(97 + (index % 26));
}

function tellApart(works: readonly Work[]): Library {
  const alike = new Map<string, Work[]>();
  for (const work of works) {
    const label = `${shortName(work)} ${yearOf(work)}`;
    alike.set(label, [...(alike.get(label) ?? []), work]);
  }
  const library = new Map<string, Listed>();
  for (const group of alike.values()) {
    for (const [index, work] of group.entries()) {
      library.set(work.id, { work, year: yearOf(work) + (group.length > 1 ? letter(index) : "") });
    }
  }
  return library;
}

/** The site's files, then the article's own sections, wherever they stand. Of two entries with one key, the later. */
export function libraryOf(page: PageContext, files: readonly string[] | undefined): Library {
  return page.memo(libraryOf, () => {
    const shared = (files ?? [DEFAULT_FILE]).flatMap((file) => worksInFile(file, files !== undefined, page));
    const own = page.sections
      .filter(({ key, format }) => key === "bibliography" && format === "bib")
      .flatMap((section) => readBibtex(sourceOf(section, page)));
    return tellApart([...new Map([...shared, ...own].map((work) => [work.id, work])).values()]);
  });
}
