import {
  type BodyScan,
  type Directives,
  type EmbeddedBody,
  type HeaderlessPart,
  LIMITS,
  parseSections,
  type Section,
  SiteError,
  type TextRange,
} from "@kitchensink/core";
import { takesProse } from "@kitchensink/core/host";
import type { SourceView } from "@kitchensink/engine/editor";
import { type FileText, shifted } from "../text/file-text.ts";

/** A stretch of an article that is in one format: a section's body, front matter, or a fence that holds a section. */
export interface Part extends TextRange, Pick<HeaderlessPart, "title" | "format" | "fields"> {
  /** The section that the part is the body of, if it is one. */
  readonly section?: Section | undefined;
  /** Where that section's header is written, without a fence's marks. */
  readonly header?: TextRange | undefined;
  /** What the part's format says of it. Its offsets count from the part's start. */
  readonly scan: BodyScan;
  readonly children: readonly Part[];
}

type Unscanned = Omit<Part, "scan" | "children"> & { readonly scan?: BodyScan | undefined };

async function headerlessParts({ text }: FileText, view: SourceView): Promise<readonly HeaderlessPart[]> {
  for (const type of view.fileTypes) {
    const parts = await type.headerlessParts?.(text, view.path);
    if (parts) return parts;
  }
  return [];
}

function sectionParts(file: FileText, from: number, view: SourceView): Unscanned[] {
  // With spaces in the place of what comes before them, the sections keep their lines.
  const text = file.text.slice(0, from).replace(/[^\n]/g, " ") + file.text.slice(from);
  const { sections } = parseSections(text, (format) => view.formats.get(format)?.fenced ?? false, {
    takesName: ({ namespace, key }) => Boolean(view.sectionType(key, namespace)?.definition.named),
  });
  return sections.map((section) => {
    const line = file.lineAround(file.offsetAt({ line: section.line - 1, character: 0 }));
    const start = section.bodyColumn ? line.start + section.bodyColumn - 1 : Math.min(line.end + 1, text.length);
    const header = { start: line.start, end: Math.min(line.end, start) };
    return { start, end: start + section.body.length, format: section.format, section, header };
  });
}

function sectionAt(
  file: FileText,
  range: TextRange,
  header: Pick<Section, "namespace" | "key" | "format" | "name">,
): Section {
  const { namespace, key, format, name } = header;
  return {
    namespace,
    key,
    format,
    ...(name && { name }),
    body: file.slice(range),
    line: file.rangeOf(range).start.line,
  };
}

function embeddedPart(file: FileText, { header, format, ...inParent }: EmbeddedBody, parentStart: number): Unscanned {
  const range = shifted(inParent, parentStart);
  if (!header) return { ...range, format };
  return { ...range, format, section: sectionAt(file, range, header), header: shifted(header, parentStart) };
}

/** The parts of an article that may be half written, in order. */
export async function partsOf(file: FileText, view: SourceView): Promise<Part[]> {
  const describe: Directives["describe"] = (key, namespace) => {
    const type = view.sectionType(key.toLowerCase(), namespace);
    return type && { takesText: !type.definition.schema && !takesProse(type.definition), isDefault: type.isDefault };
  };
  async function scanOf(part: Unscanned): Promise<BodyScan> {
    try {
      return (await view.formats.get(part.format)?.scan?.(file.slice(part), { describe })) ?? {};
    } catch (error) {
      // Loading meets the same fault, and reports it.
      if (error instanceof SiteError) return {};
      throw error;
    }
  }
  async function scanned(part: Unscanned, depth: number): Promise<Part> {
    const scan = part.scan ?? (await scanOf(part));
    const embedded = depth < LIMITS.nesting ? (scan.embedded ?? []) : [];
    const children = embedded.map((body) => scanned(embeddedPart(file, body, part.start), depth + 1));
    return { ...part, scan, children: await Promise.all(children) };
  }
  const opening = (await headerlessParts(file, view)).map(({ section, ...part }): Unscanned => {
    return {
      ...part,
      section: section && { ...sectionAt(file, part, { ...section, format: part.format }), plain: true },
    };
  });
  const all = [...opening, ...sectionParts(file, opening.at(-1)?.end ?? 0, view)];
  return Promise.all(all.map((part) => scanned(part, 0)));
}
