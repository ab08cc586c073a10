import { nearest, SiteError } from "@kitchensink/core";
import { isPostFolder, type Page } from "./file-name.ts";

/** `undefined` for a placeholder that needs a date, where the page has none. */
export type Placeholders = Readonly<Record<string, string | undefined>>;

/** In lower case, with a hyphen for each run of anything but letters and digits. */
export function slugify(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** The placeholders of our own `permalink`. A generator adds its own, and gives some of these another meaning. */
export function placeholdersOf({ date, folders, name, undatedName, slug, keys }: Page): Placeholders {
  const [year, month, day] = date?.day.split("-") ?? [];
  const sections = folders.filter((folder) => !isPostFolder(folder));
  const categories = [...keys.list("category"), ...keys.list("categories", /[\s,]+/)];
  return {
    year,
    month,
    day,
    section: sections[0] ?? "",
    sections: sections.join("/"),
    categories: categories.map(slugify).join("/"),
    filename: name,
    slug: slug ?? undatedName,
    title: slug ?? undatedName,
  };
}

/** Throws for a `permalink` setting that no file could fill, or that would give every file one URL. */
export function checkPattern(pattern: string): void {
  const names = ["year", "month", "day", "section", "sections", "categories", "filename", "slug", "title"];
  if (fillPattern(pattern, Object.fromEntries(names.map((name) => [name, ""]))) !== pattern) return;
  throw new SiteError(`the permalink "${pattern}" has no placeholder`, {
    hint: 'write a pattern such as "/:year/:slug/", or one of "jekyll", "hugo", "zola" and "eleventy"',
  });
}

/** A path, not yet encoded; `undefined` where the pattern needs a date that the page lacks. */
export function fillPattern(pattern: string, placeholders: Placeholders): string | undefined {
  const names = Object.keys(placeholders).sort((a, b) => b.length - a.length);
  let isComplete = true;
  const path = pattern.replace(/:([a-z\d][a-z\d_]*)/g, (_, word: string) => {
    const name = names.find((known) => word === known || word.startsWith(`${known}_`));
    if (!name) {
      const meant = nearest(word, names);
      const hint = meant ? `did you mean ":${meant}"?` : `use any of :${names.toSorted().join(", :")}`;
      throw new SiteError(`the permalink "${pattern}" has the unknown placeholder ":${word}"`, { hint });
    }
    isComplete &&= placeholders[name] !== undefined;
    return placeholders[name] + word.slice(name.length);
  });
  return isComplete ? path : undefined;
}
