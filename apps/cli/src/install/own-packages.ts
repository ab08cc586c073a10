import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { ownManifest } from "../version.ts";
import { findOrigin, ONE_PACKAGE } from "./origin.ts";

/** Where a project keeps tarballs, so that a fresh clone can install them. No dot-folder is published. */
export const TARBALL_FOLDER = ".packages";

/** How a project's package.json gets Kitchen Sink. */
export interface OwnPackages {
  /** The one package, which holds all of ours; empty where they come from a registry, each by its name. */
  readonly dependencies: Readonly<Record<string, string>>;
  /** A line for each file that was written. */
  readonly written: readonly string[];
}

async function pack(folder: string, file: string): Promise<void> {
  const { create } = await import("tar");
  mkdirSync(dirname(file), { recursive: true });
  const filter = (path: string): boolean => basename(path) !== "node_modules";
  // npm skips the hard links that tar would make of files that a package manager has linked.
  const linkCache = Object.assign(new Map(), { get: () => undefined });
  const options = { cwd: folder, file, prefix: "package", filter, linkCache, mtime: new Date("2000-01-01") };
  create({ ...options, gzip: true, portable: true, sync: true }, readdirSync(folder));
}

async function packCheckout(checkout: string, file: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "kitchen-sink-pack-"));
  try {
    execFileSync(process.execPath, [join(checkout, "scripts/standalone.mjs"), "--into", folder]);
    await pack(folder, file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Gives a project Kitchen Sink in the way that the running command came. A tarball is on one machine only, and npm
 * forgets where a global one was, so the project gets its own, packed from what is installed.
 */
export async function provideOwnPackages(project: string): Promise<OwnPackages> {
  const origin = findOrigin();
  if (origin.kind === "registry") return { dependencies: {}, written: [] };
  if (origin.kind === "url") return { dependencies: { [ONE_PACKAGE]: origin.url }, written: [] };
  const name = `${TARBALL_FOLDER}/${ONE_PACKAGE}-${ownManifest().version}.tgz`;
  const dependencies = { [ONE_PACKAGE]: `file:${name}` };
  const file = join(project, name);
  if (existsSync(file)) return { dependencies, written: [] };
  await (origin.kind === "checkout" ? packCheckout : pack)(origin.folder, file);
  return { dependencies, written: [`  wrote ${file}`] };
}
