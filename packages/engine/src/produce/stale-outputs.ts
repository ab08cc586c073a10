import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { isInside, staysInside } from "../files/paths.ts";
import type { OutputMarker } from "../publication/output-marker.ts";
import type { Manifest } from "./manifest.ts";
import type { OutputFolder } from "./output-folder.ts";

/** Takes into the manifest what a killed build wrote and could not record. */
export function adoptPendingWrites(manifest: Manifest, folder: OutputFolder): void {
  for (const [file, before] of manifest.pendingWrites) {
    const state = staysInside(file) ? folder.stateOf(file) : undefined;
    if (state && state.signature !== before) manifest.set(file, { ...state, hash: "" });
  }
}

/** Takes into the manifest what a build with drafts wrote, though the folder was moved or its manifest was lost. */
export function adoptDraftOutputs(manifest: Manifest, marker: OutputMarker | undefined): void {
  for (const [file, digest] of marker?.withDrafts ?? []) {
    if (manifest.outputs.get(file)?.digest !== digest) manifest.set(file, { digest, signature: "", hash: "" });
  }
}

/** Those of `files` that are still as we wrote them. One that its owner has changed is the owner's from now on. */
export function removableOutputs(
  files: Iterable<string>,
  manifest: Manifest,
  folder: OutputFolder,
  diagnostics: Diagnostic[],
): string[] {
  const removable: string[] = [];
  for (const file of files) {
    const known = manifest.outputs.get(file);
    const state = known && staysInside(file) && folder.mayTouch(file) ? folder.stateOf(file, known) : undefined;
    manifest.forget(file);
    if (!state) continue;
    if (state.digest === known?.digest) removable.push(file);
    else {
      const message = "this is no longer part of the site, but it was changed since it was built, so it stays";
      diagnostics.push({
        severity: "warning",
        message,
        hint: "remove it yourself",
        location: { file: join(folder.root, file) },
      });
    }
  }
  return removable;
}

const ASSET_FOLDERS = /^(?:node_modules|src|fon|fonts|img|images|res|resources|vid|videos|css|styles|js|scripts)$/i;

/** What `--clean` removes. Where the folder holds the sources it is its owner's project, and only pages go. */
export function foreignFiles(
  folder: OutputFolder,
  holdsSources: boolean,
  isWanted: (file: string) => boolean,
): string[] {
  function walk(prefix: string): string[] {
    return readdirSync(join(folder.root, prefix), { withFileTypes: true }).flatMap((entry) => {
      const file = prefix + entry.name;
      if (entry.name.startsWith(".") || entry.name === "CNAME") return [];
      if (folder.guarded.some((guarded) => isInside(guarded, join(folder.root, file)))) return [];
      if (entry.isDirectory()) return holdsSources && ASSET_FOLDERS.test(entry.name) ? [] : walk(`${file}/`);
      // macOS may list a name in its decomposed form.
      return isWanted(file.normalize("NFC")) || (holdsSources && !/\.html$/i.test(file)) ? [] : [file];
    });
  }
  return folder.stat("") ? walk("").sort() : [];
}
