import {
  Island,
  type Prose,
  rawHtml,
  type Schema,
  type Section,
  type SectionContext,
  type SectionType,
} from "@kitchensink/core";
import { holeMark, type Provided, schemaFields, unknownKeys } from "@kitchensink/core/host";
import { h } from "preact";
import { isPlainObject } from "../data/map-children.ts";
import type { ProseScope } from "./prose-scope.ts";
import type { SectionPlace } from "./section-place.ts";
import { addBasePath, describeMarkup, removeBasePath, type Shown } from "./shown-markup.ts";
import type { SourceLoad } from "./source-load.ts";

/** Where a section stands: at the top of an article, or as a directive in the prose of another section. */
export interface SectionSetting extends Pick<ProseScope, "owner" | "depth"> {
  readonly place: Pick<SectionPlace, "header" | "locate" | "parsed">;
}

export interface SectionResult extends Shown {
  readonly data: unknown;
}

/** One section or directive on its way through one plugin. */
export class SectionRun {
  readonly context: SectionContext;
  /** The prose that the plugin was given or asked for. It counts in the article's facts if the section shows anything. */
  readonly proses: Prose[] = [];
  readonly #load: SourceLoad;
  readonly #setting: SectionSetting;

  constructor(load: SourceLoad, plugin: Provided<unknown>, section: Section, setting: SectionSetting) {
    const { place, owner, depth } = setting;
    const page = load.contextFor(plugin, place.locate, { owner, depth });
    const parseProse = page.prose;
    this.#load = load;
    this.#setting = setting;
    this.context = Object.assign(page, {
      section,
      index: owner?.index ?? 0,
      location: place.header,
      prose: (async (text, options) => this.noteProse(await parseProse(text, options))) as SectionContext["prose"],
      async parse(text: string, name: string) {
        const format = load.mount.registry.formats.get(name)?.definition;
        const parsed = format?.kind === "data" ? await format.parse(text) : undefined;
        if (text === section.body) place.parsed = parsed;
        return parsed;
      },
    });
  }

  noteProse(prose: Prose): Prose {
    this.proses.push(prose);
    return prose;
  }

  /** A key that the schema let through is one that it wants. */
  warnOfUnknownKeys(schema: Schema, written: unknown, accepted: unknown): void {
    if (!isPlainObject(written)) return;
    const kept = isPlainObject(accepted) ? accepted : {};
    const known = Object.keys(written).every((key) => key in kept) ? undefined : schemaFields(schema);
    if (!known) return;
    for (const warning of unknownKeys(written, [...new Set([...known, ...Object.keys(kept)])]))
      this.#load.warn(warning, this.#setting.place.locate);
  }

  /** Loads and draws the section. What it shows in a slot goes there, and what it shows in place is returned. */
  run(provided: Provided<SectionType>, readInput: () => unknown): Promise<SectionResult> {
    const [load, { place, owner }, { context }] = [this.#load, this.#setting, this];
    const type = provided.definition;
    // Prose outside any section, such as the summary that is cut from a first paragraph, may be read again in one.
    if (owner) load.article.checkRepeat(context.section, type);
    return load.call(provided, place.locate, async () => {
      const input = await readInput();
      const data = type.load ? await type.load(input as never, context) : input;
      if (type.assets) context.useAssets(type.assets);
      const drawn = (type.render ?? type.island ?? type.fill) ? await this.#draw(provided, data) : "";
      const { markup, facts } = describeMarkup(drawn, this.proses, context.uniqueId);
      if (owner) {
        if (markup && type.slot) context.addToSlot(type.slot, rawHtml(markup));
        load.article.add(context.section, type, data);
        load.earlier.push({ section: context.section, value: place.parsed?.value, data });
      }
      return { markup: type.slot ? "" : markup, facts, data };
    });
  }

  async #draw(provided: Provided<SectionType>, data: unknown): Promise<string> {
    const { context } = this;
    const type = provided.definition;
    const { basePath } = this.#load.runner.setup;
    const inline = context.directive?.form === "inline";
    const island = type.island && h(Island, { of: type.island, props: data as object, inline });
    const drawn =
      type.render || island ? await this.#load.draw([await type.render?.(data, context), island], provided) : "";
    const markup = addBasePath(removeBasePath(drawn, basePath), basePath);
    if (!type.fill) return markup;
    const { section, location, label, content } = context;
    const header = `${section.namespace}:${section.key}`;
    const count = this.#load.article.holes.push({ header, data, location, label: label?.html, content: content?.html });
    return markup + holeMark(count - 1);
  }
}
