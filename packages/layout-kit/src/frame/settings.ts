import { defineSettings, nearest, type PluginSettings, SLOT_NAMES, type SlotName } from "@kitchensink/core";
import * as v from "valibot";

/** One entry of the site's menu: a link, a group of entries, or both. */
export interface MenuItem {
  readonly title: string;
  /** A URL, or a source by its path from the source folder. */
  readonly url?: string | undefined;
  readonly children?: readonly MenuItem[] | undefined;
}

/** The keys that say what surrounds every page's content. */
export interface FrameSettings {
  readonly description?: string | undefined;
  readonly logo?: string | undefined;
  readonly menu?: readonly MenuItem[] | undefined;
  readonly footer?: string | undefined;
  readonly social?: Readonly<Record<string, string>> | undefined;
  readonly slots?: { readonly [Name in SlotName]?: string | undefined } | undefined;
}

function about<Field extends v.GenericSchema>(description: string, field: Field) {
  return v.optional(v.pipe(field, v.description(description)));
}

function unknownKey(known: readonly string[]): (issue: { readonly input: unknown }) => string {
  return ({ input }) => {
    if (typeof input !== "string") return `expected an object with ${known.join(", ")}`;
    const meant = nearest(input, known);
    return `this key is not known\nhint: ${meant ? `did you mean "${meant}"?` : `use ${known.join(", ")}`}`;
  };
}

const menuItem: v.GenericSchema<MenuItem> = v.pipe(
  v.strictObject(
    { title: v.string(), url: v.optional(v.string()), children: v.optional(v.array(v.lazy(() => menuItem))) },
    unknownKey(["title", "url", "children"]),
  ),
  v.check(
    ({ url, children }) => Boolean(url ?? children),
    'this entry leads nowhere\nhint: give it "url" or "children"',
  ),
);

const slotFiles = Object.fromEntries(SLOT_NAMES.map((name) => [name, v.optional(v.string())]));

/** The frame's keys of the configuration. `siteChrome` resolves them for a layout. */
export const frameSettings: PluginSettings<FrameSettings, FrameSettings> = defineSettings({
  description: about("What the site is about, for its home page, its feeds and search engines", v.string()),
  logo: about("An image to show beside the site's name: a source or a URL", v.string()),
  menu: about("The links at the top of each page", v.array(menuItem)),
  footer: about("CommonMark to show at the bottom of each page", v.string()),
  social: about("For each network, such as github or mastodon, an account or a URL", v.record(v.string(), v.string())),
  slots: about(
    "For each slot, an HTML file of the site to show there",
    v.strictObject(slotFiles, unknownKey(SLOT_NAMES)),
  ),
});
