import { baseExtension } from "../base/base-extension.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { BarePage } from "../rendering/page.tsx";
import type { Schema } from "../schemas/schema.ts";
import type { AnyRenderer } from "../targets/renderer.ts";
import type { Extension } from "./extension.ts";
import type { FileType } from "./file-type.ts";
import type { Format } from "./format.ts";
import type { Layout } from "./layout.ts";
import type { SectionType } from "./section-type.ts";
import type { SyntaxRule } from "./syntax-rule.ts";

/** A definition, with the package or local file that it came from. */
export interface Provided<Definition> {
  readonly definition: Definition;
  readonly provider: string;
  /** True where it is on without the site or its layout asking for it. */
  readonly isDefault?: boolean | undefined;
  /** For an extension from `withOptions`, the schema of its options. */
  readonly optionsSchema?: Schema | undefined;
}

/** Everything that one mount can use. */
export interface Registry {
  readonly layout: Provided<Layout>;
  /** In the order in which their slots add up. */
  readonly extensions: readonly Provided<Extension>[];
  /** By `namespace:key`. */
  readonly sectionTypes: ReadonlyMap<string, Provided<SectionType>>;
  readonly formats: ReadonlyMap<string, Provided<Format>>;
  /** Highest priority first. */
  readonly fileTypes: readonly Provided<FileType>[];
  readonly syntax: readonly SyntaxRule[];
  /** By an identity that is the same in every thread. */
  readonly renderers: ReadonlyMap<string, Provided<AnyRenderer>>;
  readonly clashes: readonly Diagnostic[];
}

export interface RegistryParts {
  readonly layout: Provided<Layout>;
  /** The host's own. Those of the layout or the site replace any of the same name. */
  readonly defaults: readonly Provided<Extension>[];
  /** The site's. They replace any of the layout's with the same name. */
  readonly extensions: readonly Provided<Extension>[];
}

function chooseExtensions({ layout, defaults: given, extensions }: RegistryParts): Provided<Extension>[] {
  const defaults = given.map((extension) => ({ ...extension, isDefault: true }));
  // An extension that a layout merely imports is credited to its own package.
  const brought = (layout.definition.extensions ?? []).map(
    (definition) =>
      defaults.find((known) => known.definition === definition) ?? { definition, provider: layout.provider },
  );
  const without = (kept: readonly Provided<Extension>[], others: readonly Provided<Extension>[]) =>
    kept.filter(({ definition }) => !others.some((other) => other.definition.name === definition.name));
  const all = [
    { definition: baseExtension, provider: "@kitchensink/core", isDefault: true },
    ...without([...without(defaults, brought), ...brought], extensions),
    ...extensions,
  ];
  return all.filter(({ definition }, index) => all.findIndex((other) => other.definition === definition) === index);
}

/** The layout as one more extension, so that its definitions meet the others' on equal terms. */
function layoutDefinitions({ definition: layout, provider }: Provided<Layout>): Provided<Extension> {
  const brought = new Set(layout.extensions?.flatMap((extension) => extension.sectionTypes ?? []));
  const definition: Extension = {
    name: layout.name,
    apiVersion: layout.apiVersion ?? 1,
    sectionTypes: layout.extraSectionTypes.filter((type) => !brought.has(type)),
    fileTypes: layout.fileTypes ?? [],
    renderers: [...(layout.renderers ?? []), layout.page ?? BarePage],
  };
  return { definition, provider };
}

export function createRegistry(parts: RegistryParts): Registry {
  const extensions = chooseExtensions(parts);
  const plugins = [...extensions, layoutDefinitions(parts.layout)];
  const clashes: Diagnostic[] = [];

  function collect<Definition>(
    what: string,
    definitionsOf: (plugin: Extension) => readonly Definition[] | undefined,
    keysOf: (definition: Definition, plugin: Extension, index: number) => readonly string[],
    givesWay: (definition: Definition) => boolean = () => false,
  ): Map<string, Provided<Definition>> {
    const found = new Map<string, Provided<Definition>>();
    for (const { definition: plugin, provider, isDefault } of plugins) {
      for (const [index, definition] of (definitionsOf(plugin) ?? []).entries()) {
        for (const key of keysOf(definition, plugin, index)) {
          const earlier = found.get(key);
          if (!earlier || (givesWay(earlier.definition) && !givesWay(definition)))
            found.set(key, { definition, provider, isDefault });
          else if (earlier.definition !== definition && givesWay(earlier.definition) === givesWay(definition)) {
            clashes.push({
              severity: "error",
              message: `the ${what} "${key}" is defined by both ${earlier.provider} and ${provider}`,
              hint: `remove one of them from "extensions", or turn a default one off: ["${earlier.provider}", false]`,
            });
          }
        }
      }
    }
    return found;
  }

  const byName = ({ name }: { name: string }): string[] => [name];
  const headers = ({ key, namespaces = ["ext"] }: SectionType): string[] =>
    namespaces.map((namespace) => `${namespace}:${key.toLowerCase()}`);
  const fileTypes = [...collect("file type", (plugin) => plugin.fileTypes, byName).values()];
  const syntax = [...collect("syntax rule", (plugin) => plugin.syntax, byName).values()];
  return {
    layout: parts.layout,
    extensions,
    sectionTypes: collect(
      "section",
      (plugin) => plugin.sectionTypes,
      headers,
      (type) => type.fallback === true,
    ),
    formats: collect("format", (plugin) => plugin.formats, byName),
    fileTypes: fileTypes.sort((a, b) => (b.definition.priority ?? 0) - (a.definition.priority ?? 0)),
    syntax: syntax
      .filter(({ definition, isDefault }) => !(definition.optIn && isDefault))
      .map(({ definition }) => definition),
    renderers: collect(
      "renderer",
      (plugin) => plugin.renderers,
      (renderer, plugin, index) => [`${plugin.name}/${renderer.rendererName}#${index}`],
    ),
    clashes,
  };
}
