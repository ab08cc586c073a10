import type { Extension } from "./extension.ts";

const PURE = Symbol.for("kitchensink.pure");

/**
 * Promises that a layout or an extension plans from the site, the settings and its own code alone: it reads no clock,
 * variable or other file. Where all of a site's plugins do, a build in which nothing has changed plans nothing.
 * A copy made by spreading does not inherit the promise.
 */
export function pure<Plugin extends { readonly name: string }>(plugin: Plugin): Plugin {
  return Object.defineProperty({ ...plugin }, PURE, { value: true });
}

export function isPure(plugin: object): boolean {
  return PURE in plugin;
}

/** False for an extension that only loads, as one of section types does. It has nothing to promise. */
export function takesPartInPlanning({
  amendArticles,
  siteTargets,
  indexTargets,
  slots,
  articleSlots,
  finishSteps,
  fileTypes,
}: Extension): boolean {
  const ofFiles = fileTypes?.some(({ url, targets, embed, lateTargets }) => url ?? targets ?? embed ?? lateTargets);
  return Boolean(amendArticles ?? siteTargets ?? indexTargets ?? slots ?? articleSlots ?? finishSteps ?? ofFiles);
}
