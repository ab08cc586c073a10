import { type ArticleFields, type Diagnostic, type Section, type SectionType, SiteError } from "@kitchensink/core";
import type { Hole } from "./records.ts";
import { headerOf } from "./section-lookup.ts";

/** What the sections and the directives of one article say of it, besides what they show. */
export class ArticleParts {
  readonly fields: Record<string, unknown> = {};
  /** By key, the data of each section. */
  readonly ext = new Map<string, unknown[]>();
  /** The source of each section that is part of the main text. */
  readonly texts: string[] = [];
  readonly holes: Hole[] = [];
  /** What `check` alone reports. */
  readonly checkFindings: Diagnostic[] = [];
  readonly #firstLines = new Map<SectionType, number>();

  setFields(fields: ArticleFields | undefined): void {
    for (const key in fields) {
      const value = fields[key as keyof ArticleFields];
      if (value !== undefined) this.fields[key] = value;
    }
  }

  add(section: Section, type: SectionType, data: unknown): void {
    this.setFields(type.fields?.(data));
    if (type.isMainText) this.texts.push(section.body);
    if (type.kept === false) return;
    const kept = this.ext.get(type.key) ?? [];
    kept.push(data);
    this.ext.set(type.key, kept);
  }

  checkRepeat(section: Section, type: SectionType): void {
    if (type.repeats !== false) return;
    const first = this.#firstLines.get(type);
    this.#firstLines.set(type, first ?? section.line);
    if (first === undefined) return;
    throw new SiteError(`an article has only one "${headerOf(section)}" section`, {
      hint: `merge this one with that on line ${first}`,
    });
  }
}
