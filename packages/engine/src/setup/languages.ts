import { encodePath, SiteError } from "@kitchensink/core";
import { languageTagSchema } from "@kitchensink/core/host";
import * as v from "valibot";
import { isPlainObject } from "../data/map-children.ts";
import type { MountChoice } from "./mount-choice.ts";

/** The keys that a language has beside the site's settings. */
export const languageKeys = v.looseObject({
  label: v.optional(v.pipe(v.string(), v.description("What the switcher calls the language; default: its own name"))),
  prefixed: v.optional(v.pipe(v.boolean(), v.description("Puts the default language under its code too"))),
});

const language = v.pipe(
  v.custom<Record<string, unknown>>(
    isPlainObject,
    'expected the language\'s own settings, such as {} or { "title": "…" }',
  ),
  languageKeys,
);

export const languagesSchema = v.pipe(
  v.record(languageTagSchema, language),
  v.description("For each language's code, its own settings. The site's lang, or else the first, is the default"),
);

type Languages = v.InferOutput<typeof languagesSchema>;

/** The code that `lang` means: `en-US` means `en` where that is all there is. */
function defaultCode(codes: readonly string[], lang: unknown): string | undefined {
  const wanted = typeof lang === "string" ? lang.toLowerCase() : "";
  const named = (tag: string | undefined): string | undefined => codes.find((code) => code.toLowerCase() === tag);
  return named(wanted) ?? named(wanted.split("-")[0]) ?? codes[0];
}

/** A mount in one language. The language's settings also win over the options that its layout was given. */
function inLanguage(mount: MountChoice, code: string, languages: Languages, lang: string): MountChoice {
  const { label, prefixed: _, ...own } = languages[code] ?? {};
  const options = mount.layout.options || {};
  const ownOptions = Object.fromEntries(Object.entries(own).filter(([key]) => key in options));
  return {
    ...mount,
    layout: { ...mount.layout, options: { ...options, ...ownOptions } },
    overrides: { lang, ...mount.overrides, ...own },
    language: { code, label, keys: own },
  };
}

/**
 * The written mounts in the default language, then each of them again for every other language, under its code. A mount
 * that sets its own `lang` stays as it is.
 */
export function withLanguages(mounts: readonly MountChoice[], languages: Languages, lang: unknown): MountChoice[] {
  const codes = Object.keys(languages);
  const first = defaultCode(codes, lang);
  if (first === undefined) return [...mounts];
  const isTranslated = (mount: MountChoice): boolean => !("lang" in mount.overrides);
  const tagOf = (code: string): string =>
    code === first && typeof lang === "string" && lang.toLowerCase().startsWith(code.toLowerCase()) ? lang : code;
  const underCode = [...(languages[first]?.prefixed ? [first] : []), ...codes.filter((code) => code !== first)];

  const added = underCode.flatMap((code) =>
    mounts.filter(isTranslated).map((mount): MountChoice => {
      const at = (prefix: string): string => `/${encodePath(code)}${prefix}`;
      if (mounts.some(({ prefix }) => prefix.toLowerCase() === at(mount.prefix).toLowerCase())) {
        const hint = `remove that mount: "languages" makes it, from the folder ${code}/`;
        throw new SiteError(`both a mount and a language are at ${at(mount.prefix)}`, {
          path: ["languages", code],
          hint,
        });
      }
      const versionOf = mount.versionOf && at(mount.versionOf);
      const placed = { prefix: at(mount.prefix), versionOf, sharesFolderOf: mount.prefix };
      return { ...inLanguage(mount, code, languages, tagOf(code)), ...placed };
    }),
  );
  const written = mounts.map((mount) =>
    isTranslated(mount) ? inLanguage(mount, first, languages, tagOf(first)) : mount,
  );
  return [...written, ...added];
}
