import { mkdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { check, type DefaultPlugins, type ProduceOptions, produce } from "@kitchensink/engine";
import { type BuiltSite, readBuiltSite } from "./built-site.ts";
import { applyChanges, makeScratchFolder } from "./scratch-folder.ts";
import type { BuildOptions, FileChanges, SiteSpec } from "./site-spec.ts";

/** A site in a temporary folder. It keeps its cache and its output from one build to the next. */
export interface TestSite {
  readonly srcDir: string;
  readonly outDir: string;
  edit(changes: FileChanges): void;
  build(options?: BuildOptions): Promise<BuiltSite>;
  /** What `kitchen-sink check` reports. */
  check(options?: BuildOptions): Promise<{ readonly ok: boolean; readonly diagnostics: readonly Diagnostic[] }>;
}

const defaults: DefaultPlugins = {
  layout: "@kitchensink/testing/layout",
  extensions: ["@kitchensink/commonmark"],
  resolveFrom: import.meta.url,
};

function namedFrom(srcDir: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { location } = diagnostic;
    if (!location || !resolve(location.file).startsWith(srcDir + sep)) return diagnostic;
    return { ...diagnostic, location: { ...location, file: relative(srcDir, location.file).replaceAll(sep, "/") } };
  });
}

function createSite(folder: string, { files, layout, extensions, config, ...flags }: SiteSpec): TestSite {
  const srcDir = join(folder, "site");
  const outDir = join(folder, "www");
  mkdirSync(srcDir);
  applyChanges(srcDir, files);
  const data = {
    execRoot: srcDir,
    dhallRoot: srcDir,
    ...config,
    ...(layout && { layout }),
    ...(extensions && { extensions }),
  };
  const options: ProduceOptions = {
    ...flags,
    srcDir,
    outDir,
    cacheDir: join(folder, "cache"),
    // The plugins cannot change while this folder lives, so one version does for all of its builds.
    config: { data, version: "test" },
    defaults,
    jobs: 1,
    explain: true,
  };
  return {
    srcDir,
    outDir,
    edit: (changes) => applyChanges(srcDir, changes),
    async build(overrides) {
      const result = await produce({ ...options, ...overrides });
      return readBuiltSite(outDir, { ...result, diagnostics: namedFrom(srcDir, result.diagnostics) });
    },
    async check(overrides) {
      const { ok, diagnostics } = await check({ ...options, ...overrides });
      return { ok, diagnostics: namedFrom(srcDir, diagnostics) };
    },
  };
}

/** Lends a site to `use`, to edit and build as often as it likes, and removes it afterwards. */
export async function withSite<Result>(spec: SiteSpec, use: (site: TestSite) => Promise<Result>): Promise<Result> {
  const folder = makeScratchFolder();
  try {
    return await use(createSite(folder.path, spec));
  } finally {
    folder.remove();
  }
}

/** Builds a site once. A fault in the site is in the result's `diagnostics`, and is not thrown. */
export function buildSite(spec: SiteSpec): Promise<BuiltSite> {
  return withSite(spec, (site) => site.build());
}
