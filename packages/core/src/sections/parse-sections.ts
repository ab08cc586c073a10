import { SiteError } from "../diagnostics/site-error.ts";
import { nearest } from "../diagnostics/suggest.ts";
import { Fences } from "../input/fences.ts";

export interface Section {
  readonly namespace: string;
  readonly key: string;
  readonly format: string;
  readonly name?: string;
  /** Every character between the header's line and the next header. */
  readonly body: string;
  /** Of the header, from 1. The body starts on the next. */
  readonly line: number;
  /** Made by a pre-processor, so offsets in the body are not places in the file. */
  readonly generated?: boolean;
  /** From plain Markdown, which has no hashtags. */
  readonly plain?: boolean;
}

type Header = Omit<Section, "body" | "line">;

/** A line that starts a section, or was meant to. */
interface Boundary {
  readonly header: Header | SiteError;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

const NAMESPACES = ["base", "generator", "ext"];
const HEADER = /^=(base|generator|ext):([\w-]+)\.([\w-]+)(?:\s+(\S.*))?$/i;
const STARTS_WITH_HEADER = /^=base:[\w-]+\.\w+\n/;
const SHAPE = 'a header is "=NAMESPACE:KEY.FORMAT" from column 0, such as "=base:main-content.cmark"';

// Four spaces make a code block, which is how a page shows a header.
const MAY_BE_HEADER = /[ \u00a0\ufeff\u200b]{0,3}(?:=|base:|generator:|ext:)/iy;
const NEAR_MISSES = [
  /^=+ *(?:base|generator|ext)(?: *: *[\w-]*|[ .;/-][\w-]+\.\w+)(?:[ .:,]+[\w-]*){0,3}$/i,
  /^(?:=[\w-]*:|=|(?:base|generator|ext):)[\w-]+\.(?:cmark|json|yaml|css|csv|dhall|mustache)(?: [\w-]+)?$/i,
];

/** The parts of a header line, in lower case but for the name. */
export function parseHeader(line: string): Header | undefined {
  const [, namespace, key, format, name] = HEADER.exec(line.trimEnd()) ?? [];
  if (!namespace || !key || !format) return undefined;
  const header = { namespace: namespace.toLowerCase(), key: key.toLowerCase(), format: format.toLowerCase() };
  return name ? { ...header, name } : header;
}

/** Splits an article. This checks syntax only: whether a key or a format exists is for the registry to say. */
export function parseSections(
  text: string,
  isFenced: (format: string) => boolean,
): { sections: Section[]; problems: SiteError[] } {
  const sections: Section[] = [];
  const problems: SiteError[] = [];
  const found = [...boundaries(text, isFenced)];
  const stray = /\S.*/.exec(text.slice(0, found[0]?.start));
  if (stray) {
    const hint = 'put "=base:main-content.cmark" above it, or "=base:taken-off.cmark" to keep it unpublished';
    problems.push(
      new SiteError("text before the first section header", { hint, offset: stray.index, length: stray[0].length }),
    );
  }
  found.forEach(({ header, end, line }, index) => {
    if (header instanceof Error) problems.push(header);
    else sections.push(Object.assign(header, { body: text.slice(end + 1, found[index + 1]?.start), line }));
  });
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

function* boundaries(text: string, isFenced: (format: string) => boolean): Generator<Boundary> {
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
      yield { header, start, end, line };
    } else if (heedsFences) fencedUntil = fences.endOfBlockAt(start) ?? 0;
  }
}

/** Most lines start with a letter that starts neither a fence nor a namespace. */
function isOrdinaryLetter(code: number): boolean {
  const lowerCase = code | 32;
  return lowerCase >= 97 && lowerCase <= 122 && !"beg".includes(String.fromCharCode(lowerCase));
}

function nearMiss(line: string, offset: number): SiteError | undefined {
  const written = line.replaceAll("\u200b", "").trim();
  if (written.length > 200 || !NEAR_MISSES.some((pattern) => pattern.test(written))) return undefined;
  const [, namespace = "", rest = ""] = /^=* *([\w-]*) *: *(.*)$/.exec(written) ?? [];
  const mended = `=${nearest(namespace, NAMESPACES) ?? "base"}:${rest || written.slice(1)}`;
  const hint = parseHeader(mended) ? `did you mean "${mended}", from column 0?` : SHAPE;
  return new SiteError(`malformed section header "${written}"`, { hint, offset, length: line.length });
}
