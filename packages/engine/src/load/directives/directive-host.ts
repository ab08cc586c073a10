import {
  type Directive,
  type DirectiveKind,
  type DirectiveParts,
  type Directives,
  type DrawnDirective,
  hasErrors,
  htmlToText,
} from "@kitchensink/core";
import { addFacts, takesProse } from "@kitchensink/core/host";
import { diagnose } from "../../diagnostics/from-error.ts";
import type { ProseScope } from "../prose-scope.ts";
import { readSection } from "../read-section.ts";
import { namespaceOf } from "../section-lookup.ts";
import type { SectionResult } from "../section-run.ts";
import { removeBasePath } from "../shown-markup.ts";
import type { SourceLoad } from "../source-load.ts";
import { DirectivePlace } from "./directive-place.ts";
import { divLikeDirective, unknownDirective } from "./lookalike.ts";
import { runDirective } from "./run-directive.ts";

/** For each source, the keys whose faults are only warnings. */
const tolerated = new WeakMap<SourceLoad, ReadonlySet<string>>();

/** The directives of one piece of prose. */
export class DirectiveHost implements Directives {
  readonly #load: SourceLoad;
  readonly #scope: ProseScope;

  constructor(load: SourceLoad, scope: ProseScope) {
    this.#load = load;
    this.#scope = scope;
  }

  has(key: string, namespace?: string): boolean {
    return this.#load.types.find(key.toLowerCase(), namespace) !== undefined;
  }

  describe(key: string, namespace?: string): DirectiveKind | undefined {
    const type = this.#load.types.find(key.toLowerCase(), namespace);
    if (!type) return undefined;
    return { takesText: !type.definition.schema && !takesProse(type.definition), isDefault: type.isDefault === true };
  }

  async draw(directive: Directive, parts: DirectiveParts): Promise<DrawnDirective> {
    const isTolerated = tolerated.get(this.#load)?.has(directive.key);
    const results = await (isTolerated ? this.#runTolerantly(directive, parts) : this.#run(directive, parts));
    // The prose around it gets the base path as a whole.
    const html = removeBasePath(results.map(({ markup }) => markup).join(""), this.#load.runner.setup.basePath);
    const facts = addFacts(results.map((result) => result.facts));
    return { key: directive.key, data: results[0]?.data, label: parts.label, html, text: htmlToText(html), facts };
  }

  passOver(key: string, findPlace: () => { offset: number; length: number }, hasOtherMeaning: boolean): void {
    // Prose outside a section is mostly a copy of some that is inside one.
    if (!this.#scope.owner) return;
    const finding = hasOtherMeaning ? divLikeDirective(this.#load, key) : unknownDirective(this.#load, key);
    if (finding) this.#load.article.checkFindings.push({ ...finding, location: this.#scope.locate(findPlace()) });
  }

  tolerate(key: string): void {
    tolerated.set(this.#load, new Set(tolerated.get(this.#load)).add(key.toLowerCase()));
  }

  async #runTolerantly(directive: Directive, parts: DirectiveParts): Promise<SectionResult[]> {
    const { diagnostics } = this.#load;
    const start = diagnostics.length;
    const results = await this.#run(directive, parts);
    const faults = diagnostics.splice(start);
    for (const { message, ...rest } of faults) {
      diagnostics.push({ ...rest, severity: "warning", message: `in "${directive.key}": ${message}`, grouped: true });
    }
    const prose = parts.content ?? parts.label;
    return hasErrors(faults) && prose ? [{ markup: prose.html, facts: prose.facts, data: undefined }] : results;
  }

  async #run(directive: Directive, parts: DirectiveParts): Promise<SectionResult[]> {
    const [load, { start, owner, depth }] = [this.#load, this.#scope];
    const { key, form, format = "", name, text = "" } = directive;
    const type = load.types.find(key, directive.namespace);
    const place = new DirectivePlace(directive, this.#scope, load.file.source);
    const setting = { place, owner, depth: depth + 1 };
    const namespace = directive.namespace ?? namespaceOf(type?.definition);
    const header = { namespace, key, line: place.header.line ?? 1, generated: !start, plain: owner?.section.plain };
    if (form === "fence" || !type) return readSection(load, { ...header, format, name, body: text }, setting);
    if (type.definition.body === "ignored") return [];
    try {
      return [await runDirective(load, type, directive, parts, header, setting)];
    } catch (error) {
      load.diagnostics.push(...diagnose(error, undefined, place.locate));
      return [];
    }
  }
}
