import { fileURLToPath } from "node:url";
import {
  type Diagnostic,
  decodeText,
  type PageProps,
  type Referrer,
  type Renderer,
  type Site,
  type SiteData,
  type SiteMount,
  type SymbolicReference,
  shared,
  type Taxonomies,
} from "@kitchensink/core";
import { BarePage } from "@kitchensink/core/host";
import { readRecorded } from "../load/dependencies.ts";
import { commandLine, refusalOf, runCommand } from "../produce/run-command.ts";
import type { Mount } from "../setup/setup.ts";
import type { Resolution } from "./link-resolver.ts";
import { embeddingOf, type MountContents, sourceOf } from "./mount-contents.ts";
import type { WholeSite } from "./whole-site.ts";

/** A mount's `Site` while it is planned: its slots are filled in last. */
export type DraftSite = { -readonly [Key in keyof Site]: Site[Key] };

function describeMount({ prefix, title, settings, language, sharesFolderOf, version, versionOf }: Mount): SiteMount {
  const ofLanguage = language && { code: language.code, label: language.label, translationOf: sharesFolderOf };
  return { prefix, title, lang: settings.lang, language: ofLanguage, version, versionOf };
}

/** What plugins see of one mount. Every member is its own, so that a layout can pass on a changed copy. */
export function createSite(
  whole: WholeSite,
  { mount, articles, files }: MountContents,
  data: SiteData,
  diagnostics: Diagnostic[],
): DraftSite {
  const { setup } = whole.runner;
  const layout = mount.registry.layout.definition;
  const page = (layout.page ?? BarePage) as Renderer<PageProps>;
  const derived = new Map<unknown, unknown>();

  function frameData(): unknown {
    const frame = layout.frameData?.(mount.prefix, mount.meta, site);
    return typeof frame === "object" && frame !== null ? shared(frame) : frame;
  }
  function follow(reference: SymbolicReference, from: Referrer | undefined): Resolution {
    const { source, path, url } = from ?? { source: `${mount.folder}.`, path: ".", url: mount.prefix };
    const prefix = from && "prefix" in from ? from.prefix : mount.prefix;
    const home = prefix === mount.prefix ? mount : setup.mounts.find((each) => each.prefix === prefix);
    return whole.links.resolve(reference, { source, path, url, mount: (home ?? mount).index });
  }

  const site: DraftSite = {
    prefix: mount.prefix,
    isRoot: mount.index === 0,
    mounts: setup.mounts.map(describeMount),
    settings: mount.settings,
    articles: articles.map(({ article }) => article),
    all: whole.articles,
    files: files.map(({ file }) => file),
    taxonomies: whole.taxonomies[mount.index] as Taxonomies,
    data,
    slots: {},
    page: (request) =>
      page({ ...request, slots: request.slots ?? site.slots, frame: site.derive(frameData, frameData) }),
    resolve: ((reference: SymbolicReference, from?: Referrer) =>
      follow(reference, from).url ?? (typeof reference === "string" ? "" : undefined)) as Site["resolve"],
    find(reference, from) {
      const { entry } = follow(reference, from);
      return entry && sourceOf(entry);
    },
    imageAttributes: (reference, from) => embeddingOf(follow(reference, from).entry) ?? {},
    linksTo: ({ source }) => whole.linksTo(source),
    readFile: (file) => readRecorded(file instanceof URL ? fileURLToPath(file) : file, setup, whole.depend),
    useAssets: whole.assets.use,
    async run(command) {
      whole.depend(["command", commandLine(command), null]);
      const message = refusalOf(command, setup.options);
      if (message) return void diagnostics.push({ severity: "warning", message, location: command.origin });
      return decodeText(await runCommand(command, whole.runner, setup.build.srcDir)).text;
    },
    derive<Value>(key: unknown, compute: () => Value): Value {
      if (!derived.has(key)) derived.set(key, compute());
      return derived.get(key) as Value;
    },
    report: (diagnostic) => void diagnostics.push(diagnostic),
  };
  return site;
}
