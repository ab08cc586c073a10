import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Metafile, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { BundleCache } from "../assets/bundle-cache.ts";
import { fromEsbuildFailure } from "../assets/esbuild-messages.ts";
import { isScript, isStylesheet, JSX_OPTIONS, scriptLoader } from "../assets/file-kinds.ts";
import { InputLog } from "../assets/input-log.ts";
import { digestOf, nameDigest } from "../data/digest.ts";
import { pathFrom, realPath } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";
import type { LocalBundle } from "./local-bundle.ts";
import { loadResolver } from "./resolve-package.ts";

/** An import of a package, and the URL that it led to. */
type PackageImport = readonly [name: string, parents: readonly string[], url: string];

/** What one run of esbuild has come across. */
interface Findings {
  readonly log: InputLog;
  readonly inputs: Record<string, string>;
  readonly imports: PackageImport[];
}

async function loadModule(path: string, build: PluginBuild, found: Findings): Promise<OnLoadResult | undefined> {
  const contents = found.log.read(path) ?? Buffer.alloc(0);
  found.inputs[path] = digestOf(contents);
  // A stylesheet is for the browser: it is linked from the plugin's pages.
  if (isStylesheet(path)) return { contents: "export default {};" };
  if (!isScript(path)) return undefined;
  const loader = scriptLoader(path);
  if (!contents.includes("import.meta.")) return { contents, loader };
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  const define = Object.fromEntries(
    Object.entries(meta).map(([key, value]) => [`import.meta.${key}`, JSON.stringify(value)]),
  );
  const options = { ...JSX_OPTIONS, define, loader, sourcefile: path, sourcemap: "inline" } as const;
  return { contents: (await build.esbuild.transform(contents, options)).code, loader: "js" };
}

function siteModules(fallbackParent: string, found: Findings): Plugin {
  return {
    name: "site-modules",
    async setup(build) {
      const resolveFrom = await loadResolver();
      build.onResolve({ filter: /./ }, ({ path, importer, resolveDir, kind }) => {
        if (path.startsWith(".") || isAbsolute(path)) return void found.log.noteImport(path, resolveDir);
        if (isBuiltin(path)) return { path, external: true };
        const parents = [pathToFileURL(importer).href, fallbackParent];
        const url = resolveFrom(path, parents);
        if (!url) return { errors: [{ text: `cannot find the package "${path}"` }] };
        found.imports.push([path, parents, url]);
        if (isStylesheet(url)) return { path: fileURLToPath(url) };
        return { path: kind === "require-call" ? fileURLToPath(url) : url, external: true };
      });
      build.onLoad({ filter: /./ }, ({ path }) => loadModule(path, build, found));
    },
  };
}

/** In the order in which the imports run. */
function stylesheetsOf(entry: string, { inputs }: Metafile, folder: string): string[] {
  const importsOf = new Map(Object.entries(inputs).map(([path, { imports }]) => [resolve(folder, path), imports]));
  const reached = new Set<string>();
  function visit(file: string): void {
    if (reached.has(file)) return;
    reached.add(file);
    for (const { path, external } of importsOf.get(file) ?? []) if (!external) visit(resolve(folder, path));
  }
  visit(realPath(entry));
  return [...reached].filter(isStylesheet);
}

async function compile(entries: readonly string[], folder: string, parent: string, found: Findings) {
  const esbuild = await import("esbuild");
  const contents = entries.map((file, index) => `export * as m${index} from ${JSON.stringify(file)};`).join("\n");
  const requireBase = JSON.stringify(join(folder, "site.js"));
  const { outputFiles, metafile, warnings } = await esbuild
    .build({
      ...JSX_OPTIONS,
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      outfile: "site.js",
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      banner: { js: `const require = process.getBuiltinModule("module").createRequire(${requireBase});` },
      plugins: [siteModules(parent, found)],
    })
    .catch((error) => Promise.reject(fromEsbuildFailure(error, folder)));
  // An import of a pattern depends on the names in a folder.
  const importsPattern = Object.values(metafile.inputs).some((input) =>
    input.imports.some(({ path }) => /\*/.test(path)),
  );
  if (importsPattern || warnings.some(({ id }) => id === "empty-glob")) found.log.markVolatile();
  const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const bundle: LocalBundle = {
    folder,
    entries,
    code: output(".js"),
    sourceMap: output(".map"),
    inputs: found.inputs,
    packages: [...new Set(found.imports.map(([, , url]) => url))].sort(),
    stylesheets: Object.fromEntries(entries.map((entry) => [entry, stylesheetsOf(entry, metafile, folder)])),
  };
  return { bundle, imports: found.imports };
}

/** The site's own modules as one script, from the cache if it can be. `seen` gets every file that was read. */
export async function compileLocalModules(
  entries: readonly string[],
  options: SiteOptions,
  seen: Set<string>,
): Promise<LocalBundle> {
  const folder = realPath(resolve(options.srcDir));
  const parent = options.defaults.resolveFrom;
  const inputs: Record<string, string> = {};
  const resolveFrom = await loadResolver();
  try {
    const { bundle } = await new BundleCache(options).get(
      {
        name: `modules-${nameDigest(entries.map((file) => pathFrom(folder, file)).join())}`,
        request: [entries, folder, parent],
        make: (log) => compile(entries, folder, parent, { log, inputs, imports: [] }),
        stillHolds: ({ imports }) => imports.every(([name, parents, url]) => resolveFrom(name, parents) === url),
      },
      new InputLog(options.srcDir),
    );
    Object.assign(inputs, bundle.inputs);
    return bundle;
  } finally {
    for (const path of Object.keys(inputs)) seen.add(path);
  }
}
