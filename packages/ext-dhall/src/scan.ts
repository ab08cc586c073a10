import type { BodyScan, Mention } from "@kitchensink/core";

const DATASET = /kitchensink\.(?:datasets|tables)\.`?([\w/-]+)/dg;

/** For editors: the datasets that a section names. */
export function scanDhall(body: string): BodyScan {
  const mentions = [...body.matchAll(DATASET)].map(({ indices }): Mention => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    return { kind: "name", start, end };
  });
  return { mentions };
}
