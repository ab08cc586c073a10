import { parse } from "node:path";
import type { BuildOptions } from "esbuild";
import { bundleContext } from "../assets/bundle-context.ts";
import type { InputLog } from "../assets/input-log.ts";
import { HASH_LENGTH, readAsset } from "../assets/published-assets.ts";
import { runEsbuild } from "../assets/run-esbuild.ts";
import { nameDigest } from "../data/digest.ts";
import { realPath } from "../files/paths.ts";
import type { Setup } from "../setup/setup.ts";
import { serverEntry } from "./island-entries.ts";

/** An island as a module for Node. */
export interface CompiledIsland {
  /** Names the island in markup. It changes with its code. */
  readonly id: string;
  readonly code: string;
  readonly sourceMap: string;
}

const ENTRY = "island.js";

const SERVER_OPTIONS: BuildOptions = {
  entryPoints: [ENTRY],
  outfile: ENTRY,
  platform: "node",
  target: "node20",
  // As for the browser, so that both run the same code of a package.
  mainFields: ["module", "main"],
  // Minified code holds no path, so the id does not depend on where the site is.
  minify: true,
  sourcemap: "external",
  sourcesContent: false,
  banner: { js: "const require = (name) => process.getBuiltinModule(name);" },
};

/** `file` is the absolute path of the island's component. The bundle for the browser reports any warning. */
export async function compileIsland(file: string, setup: Setup, inputs: InputLog): Promise<CompiledIsland> {
  readAsset(file, inputs);
  const real = realPath(file);
  const context = bundleContext(setup, "node", [[real]], inputs);
  context.generated.set(ENTRY, serverEntry(real));
  const ownUrl = new URL(`${setup.basePath}/assets/`, setup.settings.publishURL || "file:///");
  const define = { "process.env.NODE_ENV": '"production"', "import.meta": JSON.stringify({ url: ownUrl }) };
  const { outputFiles } = await runEsbuild(context, { ...SERVER_OPTIONS, define });
  const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const code = output(".js");
  const id = `${parse(file).name.replace(/[^\w-]+/g, "-")}-${nameDigest(code, HASH_LENGTH)}`;
  return { id, code, sourceMap: output(".map") };
}
