import { stat } from "node:fs/promises";
import { isPage } from "@kitchensink/core";
import type { LiveSite, LiveTarget } from "@kitchensink/engine";
import { limitConcurrency } from "./limit-concurrency.ts";
import type { BuildResult } from "./protocol.ts";

const GENERATORS_AT_ONCE = 4;
/** A larger copy is streamed from its source, and never held in memory. */
const LARGEST_HELD_COPY = 1024 * 1024;

const inGeneratorSlot = limitConcurrency(GENERATORS_AT_ONCE);

/** The URLs that a static host would answer from the same file. */
function spellings(path: string): string[] {
  if (path.endsWith("/")) return [path, `${path}index.html`];
  if (path.endsWith("/index.html")) return [path, path.slice(0, -"index.html".length)];
  return [path, `${path}.html`];
}

export async function findTarget(site: LiveSite, path: string): Promise<LiveTarget | undefined> {
  for (const spelling of spellings(path)) {
    const target = await site.find(spelling);
    if (target) return target;
  }
  return undefined;
}

async function render(target: LiveTarget): Promise<BuildResult> {
  const { destination, file: name, hash } = target;
  const start = performance.now();
  const { bytes, diagnostics } = await target.render();
  if (!bytes) return { kind: "failed", destination, diagnostics };
  // A view would take all of its buffer along to the other thread.
  const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const seconds = (performance.now() - start) / 1000;
  return { kind: "bytes", destination, name, bytes: own, stable: hash !== undefined, seconds };
}

export async function buildTarget(site: LiveSite, path: string): Promise<BuildResult> {
  const target = await findTarget(site, path);
  if (!target) return { kind: !path.endsWith("/") && (await findTarget(site, `${path}/`)) ? "folder" : "missing" };
  const { destination, file, copyOf } = target;
  if (copyOf && !isPage(destination)) {
    const { size } = await stat(copyOf).catch(() => ({ size: 0 }));
    if (size > LARGEST_HELD_COPY) return { kind: "file", destination, name: file, path: copyOf, size };
  }
  return target.runsCommand ? inGeneratorSlot(() => render(target)) : render(target);
}
