import { LIMITS, type Section, type SectionType, SiteError, validate } from "@kitchensink/core";
import { type Provided, takesProse } from "@kitchensink/core/host";
import { diagnose } from "../diagnostics/from-error.ts";
import { checkFormat, checkName, findFormat, unknownSection } from "./section-lookup.ts";
import { SectionPlace } from "./section-place.ts";
import { type SectionResult, SectionRun, type SectionSetting } from "./section-run.ts";
import type { SourceLoad } from "./source-load.ts";

async function readBody(load: SourceLoad, type: Provided<SectionType>, run: SectionRun, setting: SectionSetting) {
  const { section, parse } = run.context;
  const { schema } = type.definition;
  if (schema) {
    const value = (await parse(section.body, section.format))?.value;
    const input = await validate(schema, value);
    run.warnOfUnknownKeys(schema, value, input);
    return input;
  }
  if (!takesProse(type.definition)) return section.body;
  const { place, owner, depth } = setting;
  const line = section.bodyColumn ? section.line : section.line + 1;
  const start = section.generated ? undefined : { file: place.header.file, line };
  const options = { format: section.format, plain: section.plain };
  return run.noteProse(await load.prose(section.body, options, type, { locate: place.locate, start, owner, depth }));
}

async function readOrThrow(load: SourceLoad, section: Section, setting: SectionSetting): Promise<SectionResult[]> {
  const { registry } = load.mount;
  const { providers } = load.runner.setup.options.defaults;
  const { place, owner, depth } = setting;
  const type = load.types.find(section.key, section.namespace);
  if (!type) throw unknownSection(section, registry, providers);
  if (type.definition.body === "ignored") return [];
  const format = findFormat(section, registry, providers);
  const { definition } = format;
  if (definition.kind !== "preprocessor") {
    checkName(section, type.definition);
    checkFormat(section, type.definition, definition, registry);
    const run = new SectionRun(load, type, section, setting);
    return [await run.run(type, () => readBody(load, type, run, setting))];
  }
  if (depth >= LIMITS.nesting) {
    const hint = "a section must not give itself back";
    throw new SiteError(`generated sections nest deeper than the limit of ${LIMITS.nesting}`, { hint });
  }
  const { context } = new SectionRun(load, format, section, setting);
  const results: SectionResult[] = [];
  for (const made of await load.call(format, place.locate, () => definition.expand(section, context))) {
    const generated = { ...made, line: section.line, generated: true };
    const inner = { place: new SectionPlace(place.header.file, generated), owner, depth: depth + 1 };
    results.push(...(await readSection(load, generated, inner)));
  }
  return results;
}

/**
 * Takes a section through the pre-processors and its type, and gives a result for each section that it became. A fault
 * ends this section alone, so that one run reports them all.
 */
export async function readSection(
  load: SourceLoad,
  section: Section,
  setting: SectionSetting,
): Promise<SectionResult[]> {
  try {
    return await readOrThrow(load, section, setting);
  } catch (error) {
    load.diagnostics.push(...diagnose(error, undefined, setting.place.locate));
    return [];
  }
}
