import {
  type Directive,
  type DirectiveParts,
  type ParsedProse,
  type Prose,
  rawHtml,
  type Section,
  type SectionType,
  SiteError,
  writeJson,
} from "@kitchensink/core";
import { type Provided, schemaFields, takesProse, unknownKeys } from "@kitchensink/core/host";
import { lazyField } from "../../data/lazy-field.ts";
import { type SectionResult, SectionRun, type SectionSetting } from "../section-run.ts";
import type { SourceLoad } from "../source-load.ts";
import { readAttributes, validateAttributes, valuesOf } from "./attribute-values.ts";

type Part = "label" | "content";

const NO_PROSE: Prose = { html: rawHtml(""), text: "", facts: {} };
const PART_NAMES = { label: "label", content: "inner prose" };
const [withLabel, withContent, withChildren] = [lazyField("label"), lazyField("content"), lazyField("children")];

/** Takes an inline, block or container directive through its section type. */
export async function runDirective(
  load: SourceLoad,
  provided: Provided<SectionType>,
  directive: Directive,
  parts: DirectiveParts,
  header: Omit<Section, "format" | "body">,
  setting: SectionSetting,
): Promise<SectionResult> {
  const type = provided.definition;
  const { schema } = type;
  const readings = readAttributes(directive.attributes);
  const unread = new Set((["label", "content"] as const).filter((part) => parts[part]));

  // A named type is named by its `name` attribute, or else by its label.
  const nameAttribute = type.named ? directive.attributes.find(({ name }) => name === "name") : undefined;
  const name = nameAttribute?.value ?? (type.named ? directive.label : undefined);
  if (type.named === true && !name) {
    throw new SiteError(`a "${type.key}" directive needs a name`, { hint: `write ::${type.key}[my-name]` });
  }
  if (name && !nameAttribute) unread.delete("label");
  if (nameAttribute && !(schema && schemaFields(schema)?.includes("name"))) readings.delete("name");

  const values = valuesOf(readings);
  const section: Section = { ...header, name, ...bodyOf(load, type, directive, values) };
  const run = new SectionRun(load, provided, section, setting);
  const { context } = run;
  const toProse = (parsed: ParsedProse | undefined): Prose | undefined => parsed && load.finishProse(parsed);
  const proses = { label: toProse(parts.label), content: toProse(parts.content) };
  function read(part: Part): Prose | undefined {
    const prose = proses[part];
    return unread.delete(part) && prose ? run.noteProse(prose) : prose;
  }
  let children: typeof context.children;
  Object.assign(context, { directive });
  withLabel(context, () => read("label"));
  withContent(context, () => read("content"));
  withChildren(context, () => {
    children ??= parts.children.map(({ key, data, label }) => ({ key, data, label: toProse(label) }));
    return children;
  });

  const result = await run.run(provided, async () => {
    if (schema) {
      const input = await validateAttributes(schema, readings);
      setting.place.parsed = { value: values, locate: () => undefined };
      run.warnOfUnknownKeys(schema, values, input);
      return input;
    }
    const isJson = !takesProse(type) && directive.text === undefined;
    const known = takesProse(type) ? [] : ["format"];
    for (const { message, details } of isJson ? [] : unknownKeys(values, known)) context.warn(message, details);
    if (takesProse(type)) return read("content") ?? read("label") ?? NO_PROSE;
    if (section.body === directive.label) unread.delete("label");
    return section.body;
  });
  for (const part of unread) {
    const hint = "move it out of the directive, or remove it";
    context.warn(`a "${type.key}" directive does not show its ${PART_NAMES[part]}`, { hint });
  }
  return result;
}

/** The body that the directive would have as a section. A type that reads text gets its attributes as data. */
function bodyOf(
  { mount }: SourceLoad,
  { schema, body, formats, named }: SectionType,
  { text, label }: Directive,
  values: Readonly<Record<string, unknown>>,
): Pick<Section, "format" | "body"> {
  const textFormat = typeof values.format === "string" ? values.format : (formats?.[0] ?? "text");
  if (text !== undefined) return { format: textFormat, body: text };
  const hasValues = Object.keys(values).length > 0;
  if (!schema && body === "text" && !named && !hasValues && label) return { format: textFormat, body: label };
  // The first format of data is JSON, which `writeJson` writes.
  const dataFormat = [...mount.registry.formats.values()].find(({ definition }) => definition.kind === "data");
  return { format: dataFormat?.definition.name ?? textFormat, body: hasValues ? writeJson(values) : "" };
}
