import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic } from "@kitchensink/core";
import type { BuildFailure, Loader, Message, Plugin, TransformOptions } from "esbuild";
import { digestOf } from "../data/digest.ts";
import { Failure } from "../diagnostics/from-error.ts";
import { registerBundle } from "../diagnostics/thrown-at.ts";
import { pathFrom } from "../files/paths.ts";
import { resolveFrom } from "./resolve-package.ts";

/**
 * A site's own modules as one script. Being one, it has a single copy of a module that two of them import; being
 * text, it goes to workers as it is, and Node's module cache never holds an earlier version of it.
 */
export interface LocalBundle {
  readonly folder: string;
  readonly entries: readonly string[];
  readonly code: string;
  readonly sourceMap: string;
  /** The digest of each file in it, by absolute path. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The URLs of the packages that it imports. */
  readonly packages: readonly string[];
}

const JSX = { jsx: "automatic", jsxImportSource: "preact", tsconfigRaw: "{}" } satisfies TransformOptions;

function loaderOf(path: string): Loader {
  const ending = extname(path).replace(/^\.[cm]?/, "");
  return ending === "js" ? "jsx" : (ending as Loader);
}

function siteModules(fallbackParent: string, inputs: Record<string, string>, packages: Set<string>): Plugin {
  return {
    name: "site-modules",
    setup(build) {
      build.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
        if (isAbsolute(path)) return undefined;
        if (isBuiltin(path)) return { path, external: true };
        const url = resolveFrom(path, [pathToFileURL(importer).href, fallbackParent]);
        if (!url) return { errors: [{ text: `cannot find the package "${path}"` }] };
        packages.add(url);
        return { path: kind === "require-call" ? fileURLToPath(url) : url, external: true };
      });
      build.onLoad({ filter: /./ }, async ({ path }) => {
        const contents = readFileSync(path);
        inputs[path] = digestOf(contents);
        if (!/\.[cm]?[jt]sx?$/.test(path)) return undefined;
        if (!contents.includes("import.meta.")) return { contents, loader: loaderOf(path) };
        const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
        const define = Object.fromEntries(
          Object.entries(meta).map(([key, value]) => [`import.meta.${key}`, JSON.stringify(value)]),
        );
        const options = { ...JSX, define, loader: loaderOf(path), sourcefile: path, sourcemap: "inline" } as const;
        return { contents: (await build.esbuild.transform(contents, options)).code, loader: "js" };
      });
    },
  };
}

function fromMessage({ text, location }: Message, folder: string): Diagnostic {
  const place = location && { ...location, file: resolve(folder, location.file), column: location.column + 1 };
  return {
    severity: "error",
    message: text,
    hint: location?.suggestion ? `try "${location.suggestion}"` : undefined,
    location: place ? { file: place.file, line: place.line, column: place.column, length: place.length } : undefined,
  };
}

/** `seen` gets every file that was read, even when one does not compile. */
export async function bundleLocalModules(
  entries: readonly string[],
  folder: string,
  fallbackParent: string,
  seen: Set<string>,
): Promise<LocalBundle> {
  const esbuild = await import("esbuild");
  const inputs: Record<string, string> = {};
  const packages = new Set<string>();
  const contents = entries.map((file, index) => `export * as m${index} from ${JSON.stringify(file)};`).join("\n");
  const requireBase = JSON.stringify(join(folder, "site.js"));
  try {
    const { outputFiles } = await esbuild.build({
      ...JSX,
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      outfile: "site.js",
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      banner: { js: `const require = process.getBuiltinModule("module").createRequire(${requireBase});` },
      plugins: [siteModules(fallbackParent, inputs, packages)],
    });
    const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
    return { folder, entries, code: output(".js"), sourceMap: output(".map"), inputs, packages: [...packages].sort() };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new Failure(errors.map((message) => fromMessage(message, folder))) : error;
  } finally {
    for (const path of Object.keys(inputs)) seen.add(path);
  }
}

export type ModuleExports = { readonly default?: unknown };

/** What each entry exports, by its absolute path. */
export async function importBundle(bundle: LocalBundle): Promise<ReadonlyMap<string, ModuleExports>> {
  const name = `site-modules-${digestOf(bundle.code)}`;
  const script = Buffer.from(`${bundle.code}\n//# sourceURL=${name}`).toString("base64");
  const url = `data:text/javascript;base64,${script}`;
  // Node's stack traces use the name, and those of test runners the URL.
  for (const known of [name, url]) registerBundle(known, bundle.folder, bundle.sourceMap);
  try {
    const modules = await import(url);
    return new Map(bundle.entries.map((file, index) => [file, modules[`m${index}`]]));
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(/data:text\/javascript\S+/, "a local module");
    throw error;
  }
}

export function describeEntries({ entries, folder }: LocalBundle): string {
  return entries.map((file) => `./${pathFrom(folder, file)}`).join(" or ");
}
