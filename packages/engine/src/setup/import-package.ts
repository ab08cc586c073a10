import { fileURLToPath } from "node:url";
import { errorCode } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";
import { compileLocalModules } from "./compile-local-modules.ts";
import { importBundle, type ModuleExports } from "./local-bundle.ts";

export interface ImportedPackage {
  readonly module: ModuleExports | undefined;
  /** The absolute paths of the stylesheets that it imports. */
  readonly stylesheets: readonly string[];
}

/** Imports a plugin's package. Node cannot import a stylesheet, so a package that does is compiled as a local plugin is. */
export async function importPackage(url: string, options: SiteOptions): Promise<ImportedPackage> {
  try {
    return { module: await import(url), stylesheets: [] };
  } catch (error) {
    if (errorCode(error) !== "ERR_UNKNOWN_FILE_EXTENSION" || !String(error).includes('".css"')) throw error;
    const file = fileURLToPath(url);
    const bundle = await compileLocalModules([file], options, new Set());
    return { module: (await importBundle(bundle)).get(file), stylesheets: bundle.stylesheets[file] ?? [] };
  }
}
