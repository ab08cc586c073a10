import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { Writable } from "node:stream";
import { type SiteToOpen, startLanguageServer } from "@kitchensink/lsp";
import type { SiteFlags } from "../arguments/flags.ts";
import { defaultPlugins } from "../site/default-plugins.ts";
import { findFolders, isSiteFolder } from "../site/folders.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { EXIT, type ExitStatus } from "../terminal/exit-status.ts";

interface LspFlags extends Pick<SiteFlags, "srcDir" | "var" | "cacheDir"> {
  readonly trusted?: boolean;
}

/** The nearest folder above a file that is plainly a site's, or else the editor's own folder around the file. */
function findSite(file: string, workspaceFolders: readonly string[]): string | undefined {
  const around = workspaceFolders.filter((folder) => relative(folder, file).split(sep)[0] !== "..");
  const [root] = around.sort((a, b) => b.length - a.length);
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (folder === root || isSiteFolder(folder)) return folder;
  }
  return root;
}

async function siteToOpen(srcDir: string, trusted: boolean, flags: LspFlags): Promise<SiteToOpen> {
  // People build from the site's folder, from the one around it, or from the editor's.
  const caches = [srcDir, dirname(srcDir), resolve()].map((folder) => join(folder, ".kitchen-sink"));
  const cacheDir = flags.cacheDir ?? caches.find((folder) => existsSync(folder)) ?? ".kitchen-sink";
  const request = { srcDir, var: flags.var, cacheDir, untrusted: !trusted, offline: true };
  const { layout, ...folders } = findFolders(request);
  return {
    ...(await resolveSite(request)),
    fallback: { ...folders, defaults: defaultPlugins(layout), untrusted: true },
  };
}

/** The protocol's own way out. All else that is printed, as by a plugin, goes to standard error, or it would spoil that. */
function reserveStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk, _encoding, done) => void write(chunk, () => done()) });
}

export function run(flags: LspFlags): ExitStatus {
  const given = flags.srcDir && resolve(findFolders(flags).srcDir);
  startLanguageServer({
    input: process.stdin,
    output: reserveStandardOutput(),
    trusted: flags.trusted,
    findSite: (file, folders) => given || findSite(file, folders),
    resolveSite: (folder, trusted) => siteToOpen(folder, trusted, flags),
  });
  return EXIT.ok;
}
