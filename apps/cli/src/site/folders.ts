import { existsSync, lstatSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { SiteError } from "@kitchensink/core";
import type { SiteFlags } from "../arguments/flags.ts";
import { WrongCall } from "../terminal/exit-status.ts";

export const CONFIG_NAMES = [
  "kitchen-sink.json",
  "kitchen-sink.dhall",
  "kitchen-sink.config.ts",
  "kitchen-sink.config.js",
];

export interface SiteFolders {
  /** As it was typed, since sections can see that. */
  readonly srcDir: string;
  readonly outDir: string;
  /** The layout of a site whose configuration names none. */
  readonly layout: "blog" | "pages";
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function hasConfig(folder: string): boolean {
  return CONFIG_NAMES.some((name) => existsSync(join(folder, name)));
}

function hasPages(folder: string): boolean {
  return isFolder(join(folder, ".layouts"));
}

/** Whether a folder is plainly the source folder of a site. */
export function isSiteFolder(folder: string): boolean {
  return hasConfig(folder) || hasPages(folder);
}

function findSources(given: string | undefined): string {
  const folder = given ?? ".";
  if (!isFolder(folder))
    throw new WrongCall(`there is no folder "${folder}"`, "give --srcDir the site's source folder");
  if (isSiteFolder(folder)) return folder;
  const inner = join(folder, "src");
  return hasPages(inner) || (given === undefined && hasConfig(inner)) ? inner : folder;
}

/** The folder around a pages site's sources, but only where that is plainly its project: it will be written to. */
function projectOf(srcDir: string): string | undefined {
  const path = resolve(srcDir);
  return basename(path) === "src" || dirname(path) === process.cwd() ? dirname(path) : undefined;
}

function refuseLink(path: string, flag: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new SiteError(`"${path}" is a link, which --untrusted does not follow`, { hint: `give ${flag} yourself` });
  }
}

export function findFolders(flags: Pick<SiteFlags, "srcDir" | "outDir" | "untrusted">): SiteFolders {
  const srcDir = findSources(flags.srcDir);
  const layout = hasPages(srcDir) ? "pages" : "blog";
  // A stranger's files must not choose where we read or write.
  const project = layout === "pages" && !flags.untrusted ? projectOf(srcDir) : undefined;
  const outDir = flags.outDir ?? project ?? "www";
  if (flags.untrusted && srcDir !== (flags.srcDir ?? ".")) refuseLink(srcDir, "--srcDir");
  if (flags.untrusted && flags.outDir === undefined) refuseLink(outDir, "--outDir");
  return { srcDir, layout, outDir };
}
