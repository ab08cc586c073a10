import type { LayoutChoice } from "@kitchensink/core";
import { buildFaults, hiddenReadFaults, rebuildFaults } from "./cache-faults.ts";
import { sampleFiles } from "./sample-files.ts";
import type { Files, SiteSpec } from "./site-spec.ts";
import { createSlotProbe, slotFaults } from "./slot-probe.ts";
import { buildSite } from "./test-site.ts";

/** The layout that `checkLayout` tries, and the site to try it on. */
export interface LayoutSpec extends Omit<SiteSpec, "files" | "layout"> {
  readonly layout: LayoutChoice;
  /** Default: a few articles. */
  readonly files?: Files;
}

/**
 * What a layout breaks of the contract, a sentence for each: a sound definition, unique URLs, every slot drawn, no
 * file read behind the host's back, the same output twice, and a cached build equal to a clean one.
 *
 * @example
 * assert.deepEqual(await checkLayout({ layout: cookbook }), []);
 */
export async function checkLayout(layoutSpec: LayoutSpec): Promise<string[]> {
  const alone: SiteSpec = { ...layoutSpec, files: layoutSpec.files ?? sampleFiles };
  // The probe is not pure, so with it the site would be planned at every build.
  const reads = await hiddenReadFaults(alone);
  const probe = createSlotProbe();
  const spec: SiteSpec = { ...alone, extensions: [...(alone.extensions ?? []), probe.extension] };
  const first = await buildSite(spec);
  if (!first.ok) return buildFaults(first);
  return [...buildFaults(first), ...slotFaults(first, probe), ...reads, ...(await rebuildFaults(spec, first, probe))];
}
