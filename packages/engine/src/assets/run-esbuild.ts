import type { Diagnostic } from "@kitchensink/core";
import type { BuildOptions, Metafile, OutputFile, Plugin } from "esbuild";
import { pathFrom, realPath } from "../files/paths.ts";
import type { BundleContext } from "./bundle-context.ts";
import { fromEsbuildFailure, fromEsbuildMessage } from "./esbuild-messages.ts";
import { JSX_OPTIONS } from "./file-kinds.ts";
import { loadModules } from "./load-modules.ts";
import { resolveImports } from "./resolve-imports.ts";

export interface EsbuildRun {
  readonly outputFiles: readonly OutputFile[];
  readonly metafile: Metafile;
  readonly warnings: readonly Diagnostic[];
}

/** Bundles in memory, with every input noted in `context.inputs`. It throws a `Failure`. */
export async function runEsbuild(context: BundleContext, options: BuildOptions): Promise<EsbuildRun> {
  const esbuild = await import("esbuild");
  const srcDir = realPath(context.setup.build.srcDir);
  const plugin: Plugin = {
    name: "assets",
    setup(build) {
      resolveImports(build, context);
      loadModules(build, context);
    },
  };
  try {
    const { outputFiles, metafile, warnings } = await esbuild.build({
      ...JSX_OPTIONS,
      ...options,
      absWorkingDir: srcDir,
      bundle: true,
      format: "esm",
      write: false,
      metafile: true,
      logLevel: "silent",
      plugins: [plugin],
    });
    if (warnings.some(({ id }) => id === "empty-glob")) context.inputs.markVolatile();
    const found = warnings.map((warning) => fromEsbuildMessage(warning, "warning", srcDir));
    // Warnings are cached with the bundle, and the cache holds no absolute path.
    const portable = found.map(({ location, ...rest }) => ({
      ...rest,
      location: location && { ...location, file: pathFrom(context.setup.build.srcDir, location.file) },
    }));
    return { outputFiles, metafile, warnings: portable };
  } catch (error) {
    throw fromEsbuildFailure(error, srcDir);
  }
}
