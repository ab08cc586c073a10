import { MAIN_CONTENT_HEADER, TAKEN_OFF_HEADER } from "../base/usual-headers.ts";
import { SiteError } from "../diagnostics/site-error.ts";
import { Fences } from "../input/fences.ts";
import { bodyOnHeaderLine } from "./body-on-header-line.ts";
import { type Header, nearMiss, parseHeader } from "./header.ts";
import { OpenFenceFinder } from "./open-fence.ts";

export { parseHeader };

/** One section of an article as it is written: the parts of its header, and its body. */
export interface Section {
  readonly namespace: string;
  readonly key: string;
  readonly format: string;
  readonly name?: string;
  /** Every character between the header's line and the next header. */
  readonly body: string;
  /** The header's line, from 1. The body starts on the next, unless it has a `bodyColumn`. */
  readonly line: number;
  /** The column, from 1, of a body that starts on the header's own line. */
  readonly bodyColumn?: number;
  /** Made by a pre-processor, so offsets in the body are not places in the file. */
  readonly generated?: boolean;
  /** From plain Markdown, which has no hashtags. */
  readonly plain?: boolean;
}

export interface ParseSectionsOptions {
  /** Whether a name may follow this header. Where none may, the rest of the line starts the body. Default: one may. */
  takesName?(header: Header): boolean;
  /** Gets what is probably a mistake, though the text can be read. */
  warn?(warning: SiteError): void;
}

/** A line that starts a section, or was meant to. */
interface Boundary {
  readonly header: Header | SiteError;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

const STARTS_WITH_HEADER = /^=base:[\w-]+\.\w+\n/;

// Four spaces make a code block, which is how a page shows a header.
const MAY_BE_HEADER = /[ \u00a0\ufeff\u200b]{0,3}(?:=|base:|generator:|ext:)/iy;

/** Splits an article. This checks syntax only: whether a key or a format exists is for the registry to say. */
export function parseSections(
  text: string,
  isFenced: (format: string) => boolean,
  { takesName = () => true, warn }: ParseSectionsOptions = {},
): { sections: Section[]; problems: SiteError[] } {
  const sections: Section[] = [];
  const problems: SiteError[] = [];
  const found = [...boundaries(text, isFenced, warn && new OpenFenceFinder(text, warn))];
  const stray = /\S.*/.exec(text.slice(0, found[0]?.start));
  if (stray) {
    const hint = `put "${MAIN_CONTENT_HEADER}" above it, or "${TAKEN_OFF_HEADER}" to keep it unpublished`;
    problems.push(
      new SiteError("text before the first section header", { hint, offset: stray.index, length: stray[0].length }),
    );
  }
  for (const [index, { header, start, end, line }] of found.entries()) {
    if (header instanceof Error) {
      problems.push(header);
      continue;
    }
    const body = text.slice(end + 1, found[index + 1]?.start);
    const written = { header, body, headerLine: text.slice(start, end), offset: start };
    const inline = header.name && bodyOnHeaderLine(written, takesName(header), isFenced(header.format), warn);
    sections.push(inline ? { ...inline, line } : Object.assign(header, { body, line }));
  }
  return { sections, problems };
}

/** Whether a file is made of sections, as opposed to being plain Markdown. A botched first line counts. */
export function hasSectionHeader(text: string): boolean {
  if (STARTS_WITH_HEADER.test(text)) return true;
  if (!text.includes("=")) return false;
  const firstWord = text.search(/\S/);
  for (const { header, start } of boundaries(text, () => true)) {
    if (!(header instanceof Error) || start <= firstWord) return true;
  }
  return false;
}

function* boundaries(
  text: string,
  isFenced: (format: string) => boolean,
  openFences?: OpenFenceFinder,
): Generator<Boundary> {
  const fences = new Fences(text);
  let heedsFences = true;
  let fencedUntil = 0;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (start < fencedUntil || start === end || isOrdinaryLetter(text.charCodeAt(start))) continue;
    MAY_BE_HEADER.lastIndex = start;
    if (MAY_BE_HEADER.test(text)) {
      const written = text.slice(start, end);
      const header = parseHeader(written) ?? nearMiss(written, start);
      if (!header) continue;
      heedsFences = header instanceof Error || isFenced(header.format);
      openFences?.reset();
      yield { header, start, end, line };
    } else if (heedsFences) {
      const endOfBlock = fences.endOfBlockAt(start);
      openFences?.see(start, end, endOfBlock);
      fencedUntil = endOfBlock ?? 0;
    }
  }
}

/** Most lines start with a letter that starts neither a fence nor a namespace. */
function isOrdinaryLetter(code: number): boolean {
  const lowerCase = code | 32;
  return lowerCase >= 97 && lowerCase <= 122 && !"beg".includes(String.fromCharCode(lowerCase));
}
