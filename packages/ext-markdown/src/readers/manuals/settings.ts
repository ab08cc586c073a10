import type { Data } from "../../metadata/read-data.ts";
import { MATH_EXTENSION } from "../math.ts";
import { FORMER_URLS, usableSettings } from "../settings.ts";
import type { SiteFolder } from "../site-folder.ts";

/** An item of the docs layout's `sidebar` option. */
export type SidebarItem = string | Data;

interface ManualSettings extends Data {
  readonly publishURL?: string | undefined;
  readonly lang?: string | undefined;
}

const OF_EVERY_MANUAL = ["@kitchensink/ext-callouts", "@kitchensink/ext-code", "@kitchensink/ext-components"];

/** A manual's own settings, with the docs layout and the extensions that it calls for. */
export function manualSettings(own: ManualSettings, uses: { math: boolean; diagrams: boolean }): Data {
  const extensions = [
    ...OF_EVERY_MANUAL,
    FORMER_URLS,
    ...(uses.math ? [MATH_EXTENSION] : []),
    ...(uses.diagrams ? ["@kitchensink/ext-diagrams"] : []),
  ];
  return usableSettings({ ...own, layout: "@kitchensink/layout-docs", extensions });
}

/** A site of ours may keep a manual's configuration beside its articles, and must not get another layout for that. */
export function hasOurHomePage(folder: SiteFolder): boolean {
  return folder.text("index.cmark") !== undefined;
}

/** The `social` setting for links that have a network's name and a URL. `undefined` where there are none. */
export function socialSetting(links: readonly (readonly [string | undefined, string | undefined])[]): Data | undefined {
  const usable = links.filter(([name, url]) => name && /^(?:https?:\/\/|mailto:)/.test(url ?? ""));
  return usable.length > 0 ? Object.fromEntries(usable) : undefined;
}

/** The `social` entry for a repository: under the name of its host where we know that. */
export function repositoryLink(url: string | undefined): [string, string | undefined] {
  return [/^https?:\/\/(github|gitlab|codeberg)\./.exec(url ?? "")?.[1] ?? "source", url];
}
