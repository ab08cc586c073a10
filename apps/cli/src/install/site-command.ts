import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { SiteFlags } from "../arguments/flags.ts";
import { COMMAND_FOLDER, folderOfPackage } from "./origin.ts";

/**
 * The program of the copy of Kitchen Sink that a site has installed, where that is not the running one. That copy
 * must build the site: its plugins import its Preact, whose hooks fail in a page that another copy draws.
 */
export function siteCommand({ srcDir = ".", untrusted }: SiteFlags): string | undefined {
  const folder = untrusted ? undefined : folderOfPackage("@kitchensink/cli", resolve(srcDir));
  if (!folder || folder === COMMAND_FOLDER) return undefined;
  const program = join(folder, "bin/kitchen-sink.js");
  return existsSync(program) ? program : undefined;
}
