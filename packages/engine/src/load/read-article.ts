import {
  type ArticleFields,
  type FlowItem,
  type Format,
  LIMITS,
  type Prose,
  type ProseFacts,
  rawHtml,
  renderMarkup,
  type Schema,
  type Section,
  type SectionContext,
  type SectionType,
  SiteError,
  type SplitArticle,
  validate,
} from "@kitchensink/core";
import { addFacts, type Provided, schemaFields, unknownKeys } from "@kitchensink/core/host";
import { isPlainObject } from "../data/map-children.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import type { ArticleRecord } from "./records.ts";
import { checkFormat, checkName, findFormat, findSectionType, headerOf } from "./section-lookup.ts";
import { SectionPlace } from "./section-place.ts";
import type { SourceLoad } from "./source-load.ts";

/** Takes an article's sections through the pre-processors and their types, in file order. */
class ArticleReader {
  readonly #sourceLoad: SourceLoad;
  readonly #fields: Record<string, unknown> = {};
  readonly #facts: Partial<ProseFacts>[] = [];
  readonly #flow: FlowItem[] = [];
  readonly #mainContent: string[] = [];
  readonly #ext = new Map<string, unknown[]>();
  readonly #firstLines = new Map<SectionType, number>();

  constructor(sourceLoad: SourceLoad) {
    this.#sourceLoad = sourceLoad;
  }

  async read({ sections, fields }: SplitArticle): Promise<ArticleRecord> {
    this.#sourceLoad.sections = sections;
    this.#setFields(fields);
    for (const [index, section] of sections.entries()) await this.#readSection(section, index, 0);
    return {
      fields: this.#fields,
      facts: addFacts(this.#facts),
      flow: this.#flow,
      text: this.#sourceLoad.runner.store.put(this.#mainContent.join("\n")),
      ext: Object.fromEntries(this.#ext),
    };
  }

  /** A fault ends this section alone, so that one run reports them all. */
  async #readSection(section: Section, index: number, depth: number): Promise<void> {
    const sourceLoad = this.#sourceLoad;
    const { registry } = sourceLoad.mount;
    const { providers } = sourceLoad.runner.setup.options.defaults;
    const place = new SectionPlace(sourceLoad.file.source, section);
    try {
      const type = findSectionType(section, registry, providers);
      if (type.definition.body === "ignored") return;
      const format = findFormat(section, registry, providers);
      const { definition } = format;
      if (definition.kind !== "preprocessor") {
        return await this.#loadSection(type, format, this.#context(type, section, index, place), place);
      }
      if (depth >= LIMITS.nesting) {
        const hint = "a section must not give itself back";
        throw new SiteError(`generated sections nest deeper than the limit of ${LIMITS.nesting}`, { hint });
      }
      const context = this.#context(format, section, index, place);
      for (const made of await sourceLoad.call(format, place.locate, () => definition.expand(section, context))) {
        await this.#readSection({ ...made, line: section.line, generated: true }, index, depth + 1);
      }
    } catch (error) {
      sourceLoad.diagnostics.push(...diagnose(error, undefined, place.locate));
    }
  }

  #context(plugin: Provided<unknown>, section: Section, index: number, place: SectionPlace): SectionContext {
    const { formats } = this.#sourceLoad.mount.registry;
    const parse: SectionContext["parse"] = async (text, name) => {
      const format = formats.get(name)?.definition;
      const parsed = format?.kind === "data" ? await format.parse(text) : undefined;
      if (text === section.body) place.parsed = parsed;
      return parsed;
    };
    return Object.assign(this.#sourceLoad.contextFor(plugin, place.locate), {
      section,
      index,
      location: place.header,
      parse,
    });
  }

  async #loadSection(
    provided: Provided<SectionType>,
    format: Provided<Format>,
    context: SectionContext,
    place: SectionPlace,
  ): Promise<void> {
    const sourceLoad = this.#sourceLoad;
    const { section } = context;
    const type = provided.definition;
    checkName(section, type);
    checkFormat(section, type, format.definition, sourceLoad.mount.registry);
    this.#checkRepeat(section, type);
    await sourceLoad.call(provided, place.locate, async () => {
      const input = await this.#readBody(type, context, place);
      const data = type.load ? await type.load(input as never, context) : input;
      if (type.assets) context.useAssets(type.assets);
      const markup = type.render && renderMarkup(await type.render(data, context));
      if (markup && type.slot) context.addToSlot(type.slot, rawHtml(markup));
      else if (markup) this.#flow.push(rawHtml(markup));
      if (type.body === "cmark") {
        // Prose that shows elsewhere, such as the summary, adds no words or headings, but its hashtags need their pages.
        const { facts } = input as Prose;
        this.#facts.push(markup ? facts : { hashtags: facts.hashtags });
      }
      this.#setFields(type.fields?.(data));
      if (type.kept !== false) this.#keep(type.key, data);
      sourceLoad.earlier.push({ section, value: place.parsed?.value, data });
    });
    if (headerOf(section) === "base:main-content") this.#mainContent.push(section.body);
  }

  async #readBody({ schema, body }: SectionType, context: SectionContext, place: SectionPlace): Promise<unknown> {
    const { section } = context;
    if (schema) {
      const value = (await context.parse(section.body, section.format))?.value;
      const input = await validate(schema, value);
      this.#warnOfUnknownKeys(schema, value, input, place);
      return input;
    }
    if (body !== "cmark") return section.body;
    return this.#sourceLoad.prose(
      section.body,
      { format: section.format, plain: section.plain },
      context,
      place.locate,
    );
  }

  /** A key that the schema let through is one that it wants. */
  #warnOfUnknownKeys(schema: Schema, written: unknown, accepted: unknown, place: SectionPlace): void {
    if (!isPlainObject(written)) return;
    const kept = isPlainObject(accepted) ? accepted : {};
    const known = Object.keys(written).every((key) => key in kept) ? undefined : schemaFields(schema);
    if (!known) return;
    for (const warning of unknownKeys(written, [...new Set([...known, ...Object.keys(kept)])]))
      this.#sourceLoad.warn(warning, place.locate);
  }

  #checkRepeat(section: Section, type: SectionType): void {
    if (type.repeats !== false) return;
    const first = this.#firstLines.get(type);
    this.#firstLines.set(type, first ?? section.line);
    if (first === undefined) return;
    throw new SiteError(`an article has only one "${headerOf(section)}" section`, {
      hint: `merge this one with that on line ${first}`,
    });
  }

  #keep(key: string, data: unknown): void {
    const kept = this.#ext.get(key) ?? [];
    kept.push(data);
    this.#ext.set(key, kept);
  }

  #setFields(fields: ArticleFields | undefined): void {
    for (const key in fields) {
      const value = fields[key as keyof ArticleFields];
      if (value !== undefined) this.#fields[key] = value;
    }
  }
}

export function readArticle(split: SplitArticle, sourceLoad: SourceLoad): Promise<ArticleRecord> {
  return new ArticleReader(sourceLoad).read(split);
}
