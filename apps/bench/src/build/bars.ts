import type { Bar, Tally } from "./tally.ts";

/** A bar whose work was not run has no figure. */
export function barsOf(tally: Tally): Bar[] {
  const over = (name: string, base: string, atMost: number): Bar => [
    `${name} / ${base}`,
    tally.median(name) / tally.median(base),
    atMost,
  ];
  const megabytes = (name: string): number => tally.median(name, "megabytes");
  const off = (name: string): string => `${name}, search off`;
  return [
    over("Cold", "Hugo", 0.6),
    ["Cold / Hugo, peak memory", megabytes("Cold") / megabytes("Hugo"), 0.35],
    over("One post edited", "Hugo", 0.12),
    over("An old post edited", "Hugo", 0.12),
    over("One post added", "Hugo", 0.12),
    over("Nothing changed", "Hugo", 0.05),
    over("Cold, 1,000", "Hugo, 1,000", 1),
    over("Cold, 100,000", "Cold, beside 100,000", 11),
    ["Cold, 100,000, peak GB", megabytes("Cold, 100,000") / 1024, 3],
    over("Site, cold", "Site, cold, other checkout", 0.45),
    over("Nothing changed, 1 GB of media", "Nothing changed, beside media", 1.5),
    over("Cold, 2,000 topics", "Cold, beside topics", 2),
    over("Check", "Cold, beside check", 1),

    over(off("Cold"), off("Hugo"), 0.5),
    [`${off("Cold")} / Hugo, peak memory`, megabytes(off("Cold")) / megabytes(off("Hugo")), 0.35],
    over(off("One post edited"), off("Hugo"), 0.08),
    over(off("Nothing changed"), off("Hugo"), 0.05),
    over(off("Cold, 1,000"), off("Hugo, 1,000"), 0.9),
    over(off("Cold, 100,000"), off("Cold, beside 100,000"), 11),
    [`${off("Cold, 100,000")}, peak GB`, megabytes(off("Cold, 100,000")) / 1024, 2],
  ];
}
