import { dirname, resolve } from "node:path";
import { decodePath, decodeText } from "@kitchensink/core";
import type { OnLoadResult, PluginBuild } from "esbuild";
import type { BundleContext } from "./bundle-context.ts";
import { OUTSIDE_MESSAGE } from "./confinement.ts";
import { isScript, isStylesheet, leadsElsewhere, scriptLoader } from "./file-kinds.ts";
import { readAsset } from "./published-assets.ts";

const FILE_BESIDE = /(?<=\bnew URL\(\s*["'])[^"'/][^"']*(?=["']\s*,\s*import\.meta\.url)/g;

/** esbuild does not follow `new URL("./photo.png", import.meta.url)`, so the file is published here. */
function withFilesBeside(code: string, script: string, context: BundleContext): string {
  return code.replace(FILE_BESIDE, (link) => {
    if (leadsElsewhere(link)) return link;
    const beside = resolve(dirname(script), decodePath(link));
    if (!context.confinement.allows(script, beside)) return link;
    const file = context.inputs.read(beside) ? beside : context.listedBeside(script, link.replace(/^\.\//, ""));
    return file ? context.copies.linkTo(file) : link;
  });
}

function loadFile(path: string, context: BundleContext): OnLoadResult {
  if (!context.confinement.mayRead(path)) return { errors: [{ text: OUTSIDE_MESSAGE }] };
  // Only an import of a pattern reaches a file that nothing named, and a new file could match that too.
  if (!context.named.has(path)) context.inputs.markVolatile();
  const text = (): string => decodeText(readAsset(path, context.inputs)).text;
  if (isScript(path)) return { contents: withFilesBeside(text(), path, context), loader: scriptLoader(path) };
  if (/\.json$/i.test(path)) return { contents: text(), loader: "json" };
  if (!isStylesheet(path)) {
    return { contents: `export default ${JSON.stringify(context.setup.basePath + context.copies.add(path))};` };
  }
  if (context.platform === "node") return { contents: "" };
  const warning = { text: "CSS modules are bundled as plain CSS", detail: "name its classes as text, not by import" };
  return { contents: text(), loader: "css", warnings: /\.module\.css$/i.test(path) ? [warning] : [] };
}

/** Reads every module through the log of inputs. A file that is not code is published, and gives its URL. */
export function loadModules(build: PluginBuild, context: BundleContext): void {
  build.onLoad({ filter: /^/, namespace: "file" }, ({ path }) => loadFile(path, context));
  build.onLoad({ filter: /^/, namespace: "generated" }, ({ path }) => ({
    contents: context.generated.get(path) ?? "",
    loader: isStylesheet(path) ? "css" : "js",
    resolveDir: context.setup.build.srcDir,
  }));
}
