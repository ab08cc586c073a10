import { type Format, nearest, type ProseFormat, type Section, type SectionType, SiteError } from "@kitchensink/core";
import { type Provided, type Registry, takesProse } from "@kitchensink/core/host";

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

/** The namespace that a directive of this type counts as being in. */
export function namespaceOf(type: SectionType | undefined): string {
  return !type?.namespaces || type.namespaces.includes("ext") ? "ext" : (type.namespaces[0] ?? "ext");
}

export function unknownSection(section: Section, { sectionTypes }: Registry, providers: Providers): SiteError {
  const header = headerOf(section);
  const headers = [...sectionTypes.keys()];
  const keyOf = (known: string): string => known.slice(known.indexOf(":") + 1);
  const key = nearest(section.key, headers.map(keyOf));
  const alike = headers.filter((known) => keyOf(known) === key);
  const meant = alike.find((known) => known.startsWith(section.namespace)) ?? alike[0];
  return new SiteError(`unknown section "${header}"`, { hint: suggest(header, sectionTypes, providers, meant) });
}

export function findFormat({ format }: Section, { formats }: Registry, providers: Providers): Provided<Format> {
  const found = formats.get(format);
  if (found) return found;
  const alike = [...formats.values()].find(({ definition }) => definition.otherNames?.includes(format));
  const meant = alike?.definition.name ?? nearest(format, formats.keys());
  throw new SiteError(`unknown format "${format}"`, { hint: suggest(format, formats, providers, meant) });
}

/** The format of prose with this name. Without a name, the default one, or else the last to be registered. */
export function findProseFormat(name: string | undefined, { formats }: Registry): Provided<ProseFormat> {
  const candidates = name === undefined ? [...formats.values()] : [formats.get(name)];
  const ofProse = candidates.filter((format): format is Provided<ProseFormat> => format?.definition.kind === "prose");
  const found = ofProse.find(({ definition }) => definition.isDefault) ?? ofProse.at(-1);
  if (!found) throw new SiteError(`"${name}" is not a format of prose`);
  return found;
}

/** Whether a type reads a body in this format itself, with no pre-processor between. */
export function accepts(type: SectionType, format: Format): boolean {
  if (type.schema) return format.kind === "data";
  if (takesProse(type)) return format.kind === "prose";
  return type.formats?.includes(format.name) ?? true;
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
