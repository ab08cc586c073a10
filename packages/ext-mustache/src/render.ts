import { type Diagnostic, LIMITS, SiteError } from "@kitchensink/core";
import { type PlacedText, placeIn } from "@kitchensink/ext-dataset";
import { complete, readWhole, type Work } from "./deferred.ts";
import { chooseEscapes, type Escape, type Language, show } from "./escaping.ts";
import { type Frame, lookUp, MISSING, suggestName } from "./lookup.ts";
import { everyTag, nestedTooDeep, parseTemplate, type Tag, type Template } from "./template.ts";

export interface Rendering {
  readonly text: string;
  /** For each tag whose name never had a value. */
  readonly warnings: readonly Diagnostic[];
}

/** Loops inside loops multiply, and may do so without writing anything. */
const MAX_STEPS = 5_000_000;
const MAX_LENGTH = 4 * LIMITS.articleBytes;

interface Compiled {
  readonly source: PlacedText;
  readonly tags: readonly Tag[];
  readonly escapes: ReadonlyMap<Tag, Escape>;
}

function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null || value === false || value === "" ? [] : [value];
}

class Run {
  text = "";
  #steps = 0;
  readonly #partials = new Map<string, Compiled>();
  readonly #found = new Set<Tag>();
  readonly #missed = new Map<Tag, { source: PlacedText; frame: Frame }>();
  readonly #template: Template;
  readonly #language: Language;

  constructor(template: Template, language: Language) {
    this.#template = template;
    this.#language = language;
  }

  compile(source: PlacedText): Compiled {
    const tags = parseTemplate(source);
    return { source, tags, escapes: chooseEscapes(everyTag(tags), source.text, this.#language) };
  }

  *write(tags: readonly Tag[], within: Compiled, frame: Frame, depth: number): Work<void> {
    for (const tag of tags) {
      this.#spend(tag, within.source, depth);
      if (tag.kind === "text") this.text += tag.value;
      else if (tag.kind === "partial") {
        const partial = this.#partial(tag);
        yield* this.write(partial.tags, partial, frame, depth + 1);
      } else {
        const value = this.#note(yield* lookUp(tag.value, frame), tag, within.source, frame);
        if (tag.kind === "section") {
          for (const item of itemsOf(value)) {
            this.#spend(tag, within.source, depth);
            yield* this.write(tag.children, within, item === true ? frame : { value: item, outer: frame }, depth + 1);
          }
        } else if (tag.kind === "inverted") {
          if (itemsOf(value).length === 0) yield* this.write(tag.children, within, frame, depth + 1);
        } else {
          const whole = typeof value === "object" ? yield* readWhole(value) : value;
          this.text += (within.escapes.get(tag) ?? show)(whole);
        }
      }
    }
  }

  #spend({ offset, length }: Tag, source: PlacedText, depth: number): void {
    if (depth > LIMITS.nesting) throw nestedTooDeep(placeIn(source, offset, length));
    if (++this.#steps <= MAX_STEPS && this.text.length <= MAX_LENGTH) return;
    const limit =
      this.#steps > MAX_STEPS ? `${MAX_STEPS / 1e6} million steps` : `${MAX_LENGTH / 2 ** 20} MiB of output`;
    throw new SiteError(`this template goes past the limit of ${limit}`, {
      location: placeIn(source, offset),
      hint: "look for a loop over a large list inside another",
    });
  }

  #partial({ value: name, indent }: Tag): Compiled {
    const key = `${indent}>${name}`;
    let partial = this.#partials.get(key);
    if (!partial) {
      const source = new Map(this.#template.partials).get(name) ?? { ...this.#template, text: "" };
      partial = this.compile({ ...source, text: source.text.replace(/^(?=.)/gm, indent) });
      this.#partials.set(key, partial);
    }
    return partial;
  }

  #note(value: unknown, tag: Tag, source: PlacedText, frame: Frame): unknown {
    if (value !== MISSING) this.#found.add(tag);
    else if (!this.#missed.has(tag)) this.#missed.set(tag, { source, frame });
    return value === MISSING ? undefined : value;
  }

  /** A field that some rows lack is ordinary, and so is a section that tests for an absent name. */
  *warnings(): Work<Diagnostic[]> {
    const warnings: Diagnostic[] = [];
    for (const [tag, { source, frame }] of this.#missed) {
      if (this.#found.has(tag)) continue;
      const meant = yield* suggestName(tag.value, frame);
      if (!meant && (tag.kind === "section" || tag.kind === "inverted")) continue;
      const otherwise =
        typeof frame.value === "string"
          ? 'this section is over text; the rows of a CSV dataset are under "kitchensink.tables"'
          : `where it may be absent, write {{#${tag.value}}}{{.}}{{/${tag.value}}}`;
      warnings.push({
        severity: "warning",
        message: `nothing is named "${tag.value}" here`,
        hint: meant ? `did you mean "${meant}"?` : otherwise,
        location: placeIn(source, tag.offset, tag.length),
      });
    }
    return warnings;
  }
}

/**
 * Fills a template. A name is looked for in each of `views` in turn. A function in one is deferred data, which is read
 * only if a tag names it.
 */
export async function renderTemplate(
  template: Template,
  views: readonly object[],
  language: Language,
): Promise<Rendering> {
  const frame = views.reduceRight((outer: Frame, value) => ({ value, outer }), { value: null, outer: undefined });
  const run = new Run(template, language);
  const compiled = run.compile(template);
  await complete(run.write(compiled.tags, compiled, frame, 0));
  return { text: run.text, warnings: await complete(run.warnings()) };
}
