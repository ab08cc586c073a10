import * as v from "valibot";
import { tidyUrl } from "../urls/site-url.ts";
import { apiSchema } from "./gateway.ts";

function about<Field extends v.GenericSchema>(description: string, field: Field) {
  return v.pipe(field, v.description(description));
}

const text = (description: string) => v.optional(about(description, v.string()));

const publishUrl = v.pipe(
  v.string(),
  v.check(
    (value) => value === "" || (/^https?:\/\//i.test(value) && URL.canParse(value)),
    'this is not a full URL\nhint: write it as "https://example.org/"',
  ),
);

const languageTag = v.pipe(
  v.string(),
  v.check((value) => {
    try {
      return Intl.getCanonicalLocales(value).length === 1;
    } catch {
      return false;
    }
  }, 'this is not a language tag\nhint: write it as "en" or "pt-BR"'),
);

const license = v.union([
  v.string(),
  v.object({ spdx: v.string(), holder: v.optional(v.string()), year: v.optional(v.union([v.number(), v.string()])) }),
]);

/** The keys of the configuration that mean the same under every layout. */
export const settingsSchema = v.object({
  title: v.optional(about("The site's name", v.string()), ""),
  publishURL: v.optional(about("Where the site is published", publishUrl)),
  basePath: text("The path that the site is under; default: that of publishURL"),
  author: text("For articles that name none"),
  lang: v.optional(about("The site's language", languageTag), "en"),
  words: v.optional(about("Replacements for the theme's own words", v.record(v.string(), v.string())), {}),
  twitterLogin: text("The site's account, for link previews"),
  license: v.optional(about("For articles that name none: an SPDX expression", license)),
  linkedSites: v.optional(
    v.array(v.object({ baseURL: v.string(), siteTitle: v.string(), siteType: v.optional(v.string(), "website") })),
    [],
  ),
  permalink: text("The URL pattern of plain Markdown, such as /:section/:year/:slug/"),
  subfolders: v.optional(about("Whether subfolders are read", v.boolean())),
  exclude: v.optional(about("Globs of sources to skip", v.array(v.string())), []),
  search: v.optional(about("Whether a search index is built", v.boolean()), true),
  dhallRoot: text("Where relative Dhall imports start; default: the working directory"),
  execRoot: text("Where generators run; default: the working directory"),
  dhall: v.optional(
    v.object({
      offline: v.optional(about("Refuses remote imports that are not cached", v.boolean()), false),
      mirrors: v.optional(about("For each URL prefix, a folder to read it from", v.record(v.string(), v.string())), {}),
    }),
    {},
  ),
  commands: v.optional(v.array(v.object({ display: v.string(), handle: v.string(), exe: v.string() })), []),
  publishScript: text("The program behind the DEV toolbar's publish button"),
  api: v.optional(apiSchema, { tag: "NoProxying" }),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
export type SettingsInput = v.InferInput<typeof settingsSchema>;

/** Empty, or a path such as `/blog`. */
export function basePathOf({ basePath, publishURL }: Pick<Settings, "basePath" | "publishURL">): string {
  const path = basePath ?? (publishURL ? new URL(publishURL).pathname : "");
  return tidyUrl(`/${path}`.replace(/\/+/g, "/").replace(/\/$/, ""));
}
