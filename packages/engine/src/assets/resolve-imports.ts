import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { decodePath, isRootRelative } from "@kitchensink/core";
import type { OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import type { BundleContext } from "./bundle-context.ts";
import { OUTSIDE_MESSAGE } from "./confinement.ts";
import { isPlainScript, isStylesheet, leadsElsewhere } from "./file-kinds.ts";

const ENGINE_FOLDER = dirname(fileURLToPath(import.meta.resolve("@kitchensink/engine")));
const PREACT = /^preact(?:\/|$|-render-to-string$)/;
/** Components from npm that were written for React run on Preact through these. */
const REACT_STAND_INS: Readonly<Record<string, string>> = {
  react: "preact/compat",
  "react-dom": "preact/compat",
  "react-dom/client": "preact/compat/client",
  "react/jsx-runtime": "preact/jsx-runtime",
};
/** Marks our own call of esbuild's resolver, which would otherwise come back here. */
const ASKED_BY_US = "kitchensink";

const refused = (path: string): OnResolveResult => ({
  errors: [{ text: `${OUTSIDE_MESSAGE}, such as ${path}`, detail: "move it into the source folder" }],
});

/** A link that a browser might still follow, as through an import map, is left as written, with a warning. */
function notFound({ path, importer }: OnResolveArgs): OnResolveResult {
  const detail = path.startsWith(".") || isStylesheet(importer) ? "check its path" : "install that package";
  const message = { text: `cannot find "${path}"`, detail };
  const mayWork = isStylesheet(importer) || isPlainScript(importer);
  return mayWork ? { path, external: true, warnings: [message] } : { errors: [message] };
}

async function askEsbuild(args: OnResolveArgs, build: PluginBuild, context: BundleContext): Promise<OnResolveResult> {
  const { path, importer, kind, resolveDir } = args;
  const { inputs, confinement } = context;
  // In a stylesheet, a bare name is first a file beside it.
  const isBeside = path.startsWith(".") || isStylesheet(importer);
  if (isBeside && !confinement.allows(importer, resolve(resolveDir, path))) return refused(path);
  if (isBeside) inputs.noteImport(`./${path}`, resolveDir);
  if (!path.startsWith(".")) inputs.noteImport(path, resolveDir);
  const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: ASKED_BY_US });
  const file = found.errors.length === 0 ? found.path : context.listedBeside(importer, basename(path));
  if (!file) return notFound(args);
  if (found.external) return { path: file, external: true };
  // A package's `browser` field can turn a module off, which only esbuild's own answer can say.
  if (found.errors.length === 0 && found.namespace !== "file") return {};
  if (!confinement.allows(importer, file)) return refused(path);
  context.named.add(file);
  return found.errors.length === 0 ? { path: file, sideEffects: found.sideEffects } : { path: file };
}

/** Hooks work only where all components share one Preact, so every import of it leads to the engine's own. */
async function resolvePreact(name: string, build: PluginBuild, context: BundleContext): Promise<OnResolveResult> {
  context.inputs.noteImport(name, ENGINE_FOLDER);
  const options = { kind: "import-statement", resolveDir: ENGINE_FOLDER, pluginData: ASKED_BY_US } as const;
  const { path, errors } = await build.resolve(name, options);
  context.confinement.trust(path);
  context.named.add(path);
  return { path, errors };
}

/** Decides where each `import`, `@import` and `url()` leads, and notes what that decision rests on. */
export function resolveImports(build: PluginBuild, context: BundleContext): void {
  const { basePath } = context.setup;
  build.onResolve({ filter: /^/ }, async (args) => {
    const { path, kind, pluginData } = args;
    if (pluginData === ASKED_BY_US) return undefined;
    if (context.generated.has(path)) return { path, namespace: "generated" };
    if (kind === "entry-point" || args.namespace === "generated") {
      if (context.named.has(path)) return { path };
    }
    if (path.startsWith("node:") && context.platform === "browser") {
      return {
        errors: [{ text: `a browser has no "${path}"`, detail: "do that work in the plugin, and pass its result" }],
      };
    }
    if (leadsElsewhere(path)) return { path, external: true };
    if (isRootRelative(path)) return { path: path.startsWith(`${basePath}/`) ? path : basePath + path, external: true };
    const name = Object.hasOwn(REACT_STAND_INS, path) ? (REACT_STAND_INS[path] as string) : path;
    if (PREACT.test(name)) return resolvePreact(name, build, context);
    if (kind !== "url-token") return askEsbuild(args, build, context);

    const [, file = "", suffix] = /^([^?#]*)(.*)/s.exec(path) ?? [];
    const found = await askEsbuild({ ...args, path: decodePath(file) }, build, context);
    if (found.external) return { ...found, path };
    return found.path ? { path: context.copies.linkTo(found.path) + suffix, external: true } : found;
  });
}
