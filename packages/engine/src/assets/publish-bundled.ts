import { basename, parse, resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import type { BuildOptions } from "esbuild";
import { realPath } from "../files/paths.ts";
import { browserEntry, HYDRATOR } from "../islands/island-entries.ts";
import type { Setup } from "../setup/setup.ts";
import { type BundleContext, bundleContext } from "./bundle-context.ts";
import { ESBUILD_NAMES, rehash } from "./content-hashes.ts";
import { isScript, isStylesheet } from "./file-kinds.ts";
import type { InputLog } from "./input-log.ts";
import {
  type AssetList,
  assetDestination,
  LAYER_SHEET,
  type ListLinks,
  type PublishedAssets,
} from "./published-assets.ts";
import { runEsbuild } from "./run-esbuild.ts";

export interface BundledAssets extends PublishedAssets {
  readonly warnings: readonly Diagnostic[];
}

const BROWSER_OPTIONS: BuildOptions = {
  platform: "browser",
  target: "es2022",
  outdir: "assets",
  entryNames: ESBUILD_NAMES,
  chunkNames: ESBUILD_NAMES,
  splitting: true,
  minify: true,
  charset: "utf8",
};

const isCode = (file: string): boolean => isScript(file) || isStylesheet(file);

/** What a list publishes: its files, or the generated entry that hydrates its island or joins its stylesheets. */
function sourcesOf({ files, layer, island }: AssetList, { generated, named, confinement }: BundleContext): string[] {
  const [component] = files;
  if (island && component) {
    const entry = `${island}/${parse(component).name}.js`;
    generated.set(entry, browserEntry(component, island));
    named.add(HYDRATOR);
    confinement.trust(HYDRATOR);
    return [entry];
  }
  const sheets = layer ? files.filter(isStylesheet) : [];
  if (sheets.length === 0) return [...files];
  const entry = `${generated.size}/${LAYER_SHEET}`;
  generated.set(entry, sheets.map((file) => `@import ${JSON.stringify(file)} layer(${layer});`).join("\n"));
  return [entry, ...files.filter((file) => !sheets.includes(file))];
}

/** Bundles all the lists in one run, so that what two of them import is published once, as a chunk. */
export async function publishBundled(
  lists: readonly AssetList[],
  setup: Setup,
  inputs: InputLog,
): Promise<BundledAssets> {
  const { srcDir } = setup.build;
  // esbuild knows an imported module by its real path, and an entry must be that same module.
  const real = lists.map((list) => ({ ...list, files: list.files.map(realPath) }));
  for (const { files } of lists) for (const file of files) inputs.read(file);
  const listedFiles = real.map(({ files }) => files);
  const context = bundleContext(setup, "browser", listedFiles, inputs);
  const sources = real.map((list) => sourcesOf(list, context));
  const entries = [...new Set(sources.flat())].filter(isCode);
  const entryPoints = entries.map((entry) => ({ in: entry, out: parse(entry).name.replace(/[^\w-]+/g, "-") }));
  const { outputFiles, metafile, warnings } = await runEsbuild(context, { ...BROWSER_OPTIONS, entryPoints });

  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const rename = rehash(texts);
  const destinationOf = (path: string): string => assetDestination(rename(basename(path)));
  const made = new Map<string, string[]>();
  for (const [path, { entryPoint, cssBundle }] of Object.entries(metafile.outputs)) {
    if (!entryPoint) continue;
    const entry = /^generated:(.*)/.exec(entryPoint)?.[1] ?? resolve(realPath(srcDir), entryPoint);
    made.set(entry, [...(cssBundle ? [cssBundle] : []), path].map(destinationOf));
  }
  const linksOf = (listed: readonly string[]): ListLinks => ({
    urls: Object.fromEntries(
      listed.map((file) => [basename(file), made.get(file)?.at(-1) ?? context.copies.add(file)]),
    ),
    linked: listed.filter(isCode).flatMap((file) => made.get(file) ?? []),
  });
  const links = sources.map(linksOf);
  const code = [...texts].map(([name, text]) => ({ destination: destinationOf(name), text: rename(text) }));
  return { outputs: [...code, ...context.copies.outputs], lists: links, warnings };
}
