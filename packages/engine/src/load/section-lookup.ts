import { type Format, nearest, type Section, type SectionType, SiteError } from "@kitchensink/core";
import type { Provided, Registry } from "@kitchensink/core/host";

type Providers = Readonly<Record<string, string>> | undefined;

export function headerOf({ namespace, key }: Section): string {
  return `${namespace}:${key}`;
}

function suggest(
  name: string,
  known: ReadonlyMap<string, Provided<unknown>>,
  providers: Providers,
  meant: string | undefined,
): string {
  const provider = providers && Object.hasOwn(providers, name) ? providers[name] : undefined;
  if (provider) return `add "${provider}" to "extensions" in the configuration`;
  if (meant) return `did you mean "${meant}", from ${known.get(meant)?.provider}?`;
  return `add the extension that has it to "extensions"; "kitchen-sink plugins" lists what this site has`;
}

export function findSectionType(
  section: Section,
  { sectionTypes }: Registry,
  providers: Providers,
): Provided<SectionType> {
  const header = headerOf(section);
  const found = sectionTypes.get(header);
  if (found) return found;
  const headers = [...sectionTypes.keys()];
  const keyOf = (known: string): string => known.slice(known.indexOf(":") + 1);
  const key = nearest(section.key, headers.map(keyOf));
  const alike = headers.filter((known) => keyOf(known) === key);
  const meant = alike.find((known) => known.startsWith(section.namespace)) ?? alike[0];
  throw new SiteError(`unknown section "${header}"`, { hint: suggest(header, sectionTypes, providers, meant) });
}

export function findFormat({ format }: Section, { formats }: Registry, providers: Providers): Provided<Format> {
  const found = formats.get(format);
  if (found) return found;
  const meant = /^(?:md|markdown)$/.test(format) && formats.has("cmark") ? "cmark" : nearest(format, formats.keys());
  throw new SiteError(`unknown format "${format}"`, { hint: suggest(format, formats, providers, meant) });
}

function accepts({ schema, body, formats }: SectionType, format: Format): boolean {
  if (schema) return format.kind === "data";
  if (body === "cmark") return format.kind === "prose";
  return formats?.includes(format.name) ?? true;
}

export function checkFormat(section: Section, type: SectionType, format: Format, registry: Registry): void {
  if (accepts(type, format)) return;
  const fitting = [...registry.formats.values()].filter(({ definition }) => accepts(type, definition));
  throw new SiteError(`a "${headerOf(section)}" section cannot be written in ${format.name}`, {
    hint: `end its header with ${fitting.map(({ definition }) => `.${definition.name}`).join(" or ")}`,
  });
}

export function checkName(section: Section, { named }: SectionType): void {
  const header = `=${headerOf(section)}.${section.format}`;
  if (named === true && !section.name) {
    throw new SiteError(`a "${headerOf(section)}" section needs a name`, { hint: `write "${header} my-name"` });
  }
  if (!named && section.name) {
    throw new SiteError(`a "${headerOf(section)}" section takes no name, but "${section.name}" follows its header`, {
      hint: `put "${header}" on a line of its own`,
    });
  }
}
