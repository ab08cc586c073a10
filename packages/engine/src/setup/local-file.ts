import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { SiteError } from "@kitchensink/core";
import type { SiteOptions } from "../options.ts";
import type { PluginChoice } from "./mount-choice.ts";

/** The file that a choice names, where it names a local one. */
export function localFile({ plugin }: PluginChoice, folder: string): string | undefined {
  const isPath = typeof plugin === "string" && (/^\.\.?[/\\]/.test(plugin) || isAbsolute(plugin));
  return isPath ? resolve(folder, plugin) : undefined;
}

export function checkLocalFile(choice: PluginChoice, file: string, { untrusted }: SiteOptions): void {
  const { plugin, path } = choice;
  if (untrusted) {
    const hint = "make it a package, and install that beside the command";
    throw new SiteError(`--untrusted runs no code from the site, so "${plugin}" cannot be loaded`, { path, hint });
  }
  if (!existsSync(file)) {
    const hint = "give its path from the configuration's folder, with its ending";
    throw new SiteError(`there is no file "${plugin}"`, { path, hint });
  }
}
