import * as v from "valibot";
import type { PluginKeys, PluginKeysInput } from "../deprecated/plugin-keys.ts";

function about<Field extends v.GenericSchema>(description: string, field: Field) {
  return v.pipe(field, v.description(description));
}

const text = (description: string) => v.optional(about(description, v.string()));

const publishUrl = v.pipe(
  v.string(),
  // The Haskell KitchenSink's default, which names no host.
  v.transform((value) => (value === "/" ? "" : value)),
  v.check(
    (value) => value === "" || (/^https?:\/\//i.test(value) && URL.canParse(value)),
    'this is not a full URL\nhint: write it as "https://example.org/"',
  ),
);

/** The schema of a BCP 47 language tag, such as `pt-BR`. */
export const languageTagSchema: v.GenericSchema<string> = v.pipe(
  v.string(),
  v.check((value) => {
    try {
      return Intl.getCanonicalLocales(value).length === 1;
    } catch {
      return false;
    }
  }, 'this is not a language tag\nhint: write it as "en" or "pt-BR"'),
);

const termUrl = v.pipe(
  v.string(),
  v.regex(
    /\{(?:name|slug)\}/,
    'every term would have this one URL\nhint: write it as "/tags/{slug}/" or "/tags/{name}.html"',
  ),
);

const taxonomy = v.object({
  title: text("What pages call the taxonomy; default: its name"),
  url: v.optional(about("The URL of a term's page, with {name} or {slug}", termUrl)),
  feedUrl: v.optional(about("The URL of a term's feed, with {name} or {slug}", termUrl)),
  ordered: v.optional(
    about("Whether a term's articles are parts to read in order, as those of a series are", v.boolean()),
  ),
});

/** The keys of the configuration that belong to no plugin. A plugin declares its own with `defineSettings`. */
export const commonSettingsSchema = v.object({
  title: v.optional(about("The site's name", v.string()), ""),
  publishURL: v.optional(about("Where the site is published", publishUrl)),
  basePath: text("The path that the site is under; default: that of publishURL"),
  author: text("For articles that name none"),
  lang: v.optional(about("The site's language", languageTagSchema), "en"),
  words: v.optional(about("Replacements for the theme's own words", v.record(v.string(), v.string())), {}),
  twitterLogin: text("The site's account, for link previews"),
  taxonomies: v.optional(
    about(
      "More ways of grouping articles, each fed by the front matter key of its name",
      v.record(v.string(), taxonomy),
    ),
  ),
  subfolders: v.optional(about("Whether subfolders are read", v.boolean())),
  exclude: v.optional(about("Globs of sources to skip", v.array(v.string())), []),
  include: v.optional(about("Globs of sources to publish although they would be withheld", v.array(v.string())), []),
  execRoot: text("Where commands run; default: the working directory"),
});

/** The configuration of one mount: the site's, with the mount's own `settings` over it. */
export type Settings = v.InferOutput<typeof commonSettingsSchema> & PluginKeys;

/** The common keys as a configuration writes them, where each may be left out. */
export type SettingsInput = v.InferInput<typeof commonSettingsSchema> & PluginKeysInput;
