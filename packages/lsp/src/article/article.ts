import { resolve } from "node:path";
import type { BodyAnalysis, Cursor, TextRange } from "@kitchensink/core";
import type { EditorSite, KnownSectionType, SourceView } from "@kitchensink/engine/editor";
import { type FileText, shifted, touches } from "../text/file-text.ts";
import type { OpenFiles } from "../text/open-files.ts";
import { type Part, partsOf } from "./parts.ts";

/** What every feature starts from: a loaded site, and the editor's text of its files. */
export interface Project {
  readonly site: EditorSite;
  readonly files: OpenFiles;
}

export type PlacedHeading = TextRange & { readonly level: number; readonly text: string };

function withDescendants(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...withDescendants(part.children)]);
}

/** One article as it is written at this moment, which may be later than the site has loaded. */
export class Article {
  readonly project: Project;
  readonly view: SourceView;
  readonly file: FileText;
  readonly parts: readonly Part[];
  /** Every part, each followed by those inside it. */
  readonly allParts: readonly Part[];

  /** `undefined` for a file that no file type of the site would make an article of. */
  static async read(project: Project, source: string): Promise<Article | undefined> {
    const view = project.site.view(source);
    if (!view?.fileTypes.some(({ split }) => split)) return undefined;
    const file = project.files.textOf(resolve(project.site.srcDir, source));
    return new Article(project, view, file, await partsOf(file, view));
  }

  private constructor(project: Project, view: SourceView, file: FileText, parts: readonly Part[]) {
    this.project = project;
    this.view = view;
    this.file = file;
    this.parts = parts;
    this.allParts = withDescendants(parts);
  }

  /** The parts around an offset, the innermost first. A header's line is in none of them. */
  partsAt(offset: number): Part[] {
    const top = this.parts.findLast((part) => touches(part, offset) || (part.header && touches(part.header, offset)));
    return withDescendants(top ? [top] : [])
      .filter((part) => touches(part, offset))
      .reverse();
  }

  /** What is being typed at an offset, with its range in the whole file, and the part that it is in. */
  cursorAt(offset: number): { readonly cursor: Cursor; readonly part: Part } | undefined {
    for (const part of this.partsAt(offset)) {
      const cursor = part.scan.cursorAt?.(offset - part.start);
      if (cursor) return { cursor: shifted(cursor, part.start), part };
    }
    return undefined;
  }

  typeOf({ section }: Part): KnownSectionType | undefined {
    return section && this.view.sectionType(section.key, section.namespace);
  }

  headingsIn(part: Part): PlacedHeading[] {
    const all = withDescendants([part]).flatMap(({ scan, start }) =>
      (scan.headings ?? []).map((one) => shifted(one, start)),
    );
    return all.sort((a, b) => a.start - b.start);
  }

  /** Lends `use` the analysis of a part, where its format has a language service of its own. */
  async analyze<Result>(
    part: Part | undefined,
    use: (analysis: BodyAnalysis) => Result,
  ): Promise<Awaited<Result> | undefined> {
    if (!part?.section || !this.view.formats.get(part.format)?.analyze) return undefined;
    // A section that is around the part is loaded no further than the part, so only the sections in it come along.
    const isBefore = (other: Part): boolean => other !== part && other.end <= part.start;
    const around = this.parts.find((top) => top !== part && top.start <= part.start && part.end <= top.end);
    const earlier = [...this.parts, ...(around?.children ?? [])]
      .filter(isBefore)
      .flatMap(({ section }) => section ?? []);
    return this.view.analyze([...earlier, part.section], use);
  }
}
