import { createRequire } from "node:module";
import { type Location, SiteError } from "@kitchensink/core";
import type { Work } from "./work.ts";

/** BibTeX text, and where it stands. */
export interface BibtexSource {
  readonly text: string;
  /** From the site's source folder. */
  readonly file: string;
  /** Where its text starts. */
  readonly line: number;
}

interface Entry {
  readonly label: string;
  readonly properties: Readonly<Record<string, string | number | undefined>>;
}

interface Converter {
  data(text: string, type: "@biblatex/text"): Entry[];
  data(entries: readonly Entry[], type: "@biblatex/entries+list"): Work[];
}

// Citations are read in the middle of a paragraph, where nothing may wait, so the parser is required, not imported.
function converter(): Converter {
  const require = createRequire(import.meta.url);
  require("@citation-js/plugin-bibtex");
  return require("@citation-js/core").plugins.input;
}

/** Where each entry with this key starts. */
function placesOf(key: string, { text, file, line }: BibtexSource): Location[] {
  return [...text.matchAll(/@\w+\s*[{(]\s*([^,\s]+)/g)]
    .filter((found) => found[1] === key)
    .map(({ index }) => ({ file, line: line + text.slice(0, index).split("\n").length - 1, column: 1 }));
}

function readEntries({ text, file, line }: BibtexSource): Entry[] {
  try {
    // The parser would take an address, or an entry that is commented out, for the start of an entry.
    return converter().data(text.replace(/^[ \t]*%.*@.*/gm, ""), "@biblatex/text");
  } catch (error) {
    const { message } = error as Error;
    const [, row = "1", column = "1"] = / at line (\d+) col (\d+)/.exec(message) ?? [];
    const isUnfinished = message.includes("got EOF");
    throw new SiteError(isUnfinished ? "a BibTeX entry is never closed" : "this BibTeX cannot be read", {
      location: { file, line: line + Number(row) - 1, column: Number(column) },
      hint: "look just before here for a missing comma, or braces that do not pair up",
    });
  }
}

function convert(entries: readonly Entry[]): Work[] | undefined {
  try {
    return converter().data(entries, "@biblatex/entries+list");
  } catch {
    return undefined;
  }
}

function withPreprintUrl(work: Work, { eprint, eprinttype, archiveprefix }: Entry["properties"] = {}): Work {
  const isOnArxiv = eprint && /^arxiv$/i.test(String(eprinttype ?? archiveprefix));
  return isOnArxiv && !work.URL ? { ...work, URL: `https://arxiv.org/abs/${eprint}` } : work;
}

export function readBibtex(source: BibtexSource): Work[] {
  const entries = readEntries(source);
  const keys = new Set<string>();
  for (const { label } of entries) {
    if (keys.has(label)) {
      const location = placesOf(label, source).at(-1);
      throw new SiteError(`two BibTeX entries have the key "${label}"`, { location, hint: "rename or remove one" });
    }
    keys.add(label);
  }
  const works = convert(entries);
  if (works) return works.map((work, index) => withPreprintUrl(work, entries[index]?.properties));
  const label = entries.find((entry) => !convert([entry]))?.label ?? "";
  throw new SiteError(`a field of the BibTeX entry "${label}" cannot be read`, {
    location: placesOf(label, source)[0] ?? { file: source.file, line: source.line },
    hint: "look for a lone $, which is written \\$, or a command that lacks its braces",
  });
}
