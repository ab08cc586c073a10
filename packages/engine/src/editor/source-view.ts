import type { BodyAnalysis, Section, SectionType } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { DirectiveHost } from "../load/directives/directive-host.ts";
import { matchingTypes } from "../load/matching-types.ts";
import { readSection } from "../load/read-section.ts";
import type { SourceFile } from "../load/records.ts";
import { accepts, namespaceOf } from "../load/section-lookup.ts";
import { SectionPlace } from "../load/section-place.ts";
import { SectionRun } from "../load/section-run.ts";
import { SectionTypes } from "../load/section-types.ts";
import { SourceLoad } from "../load/source-load.ts";
import type { Plan } from "../plan/plan.ts";
import type { Session } from "../session/session.ts";
import { type Mount, mountAt } from "../setup/setup.ts";
import type { KnownSectionType, SourceView } from "./editor-api.ts";
import { placeOf } from "./place-of.ts";

function describeType(
  { definition, provider, isDefault }: Provided<SectionType>,
  namespace: string,
  mount: Mount,
): KnownSectionType {
  const all = [...mount.registry.formats.values()].map((format) => format.definition);
  const direct = all.filter((format) => format.kind !== "preprocessor" && accepts(definition, format));
  // People mostly want the default format.
  direct.sort((a, b) => Number("isDefault" in b) - Number("isDefault" in a));
  const formats = [...direct, ...all.filter(({ kind }) => kind === "preprocessor")].map(({ name }) => name);
  return { header: `${namespace}:${definition.key}`, definition, provider, formats, isDefault: isDefault === true };
}

/** Loads all sections but the last, as a build would, and asks the last one's format for its analysis. */
async function analyzeLast(
  session: Session,
  file: SourceFile,
  mount: Mount,
  sections: readonly Section[],
): Promise<BodyAnalysis | undefined> {
  const last = sections.at(-1);
  const format = last && mount.registry.formats.get(last.format);
  if (!last || !format?.definition.analyze) return undefined;
  const load = new SourceLoad(session.runner, mount, file, session.sources.digests, DirectiveHost);
  const settingOf = (section: Section, index: number) => ({
    place: new SectionPlace(file.source, section),
    owner: { section, index },
    depth: 0,
  });
  load.sections = sections;
  for (const [index, section] of sections.slice(0, -1).entries())
    await readSection(load, section, settingOf(section, index));
  return format.definition.analyze(
    last,
    new SectionRun(load, format, last, settingOf(last, sections.length - 1)).context,
  );
}

export function viewOf(source: string, session: Session, plan: Plan | undefined): SourceView | undefined {
  const { runner } = session;
  const record = session.sources.recordOf(source);
  const file = record ?? placeOf(source, runner.setup);
  if (!file) return undefined;
  const mount = mountAt(runner.setup, file.mount);
  const { registry } = mount;
  const site = plan?.sites[mount.index];
  const types = new SectionTypes(runner.setup, mount, () => {});
  function sectionType(key: string, namespace?: string): KnownSectionType | undefined {
    const type = types.find(key, namespace);
    return type && describeType(type, namespace ?? namespaceOf(type.definition), mount);
  }
  function sectionTypes(): KnownSectionType[] {
    const headers = new Set([...registry.sectionTypes.keys(), ...types.keys().map((key) => `ext:${key}`)]);
    return [...headers].flatMap(
      (header) => sectionType(header.slice(header.indexOf(":") + 1), header.split(":")[0]) ?? [],
    );
  }
  const read = record?.dependencies?.filter(([kind, , digest]) => kind === "file" && digest !== null) ?? [];
  return {
    source,
    path: file.path,
    get url() {
      return plan?.urlOf(source);
    },
    site,
    fileTypes: matchingTypes(file.path, false, registry).map(({ definition }) => definition),
    formats: new Map([...registry.formats].map(([name, { definition }]) => [name, definition])),
    filesRead: read.map(([, name]) => name),
    sectionType,
    sectionTypes,
    analyze: (sections, use) =>
      runner.within(mount, async (): Promise<Awaited<ReturnType<typeof use>> | undefined> => {
        const analysis = await analyzeLast(session, file, mount, sections);
        return analysis && (await use(analysis));
      }),
  };
}
