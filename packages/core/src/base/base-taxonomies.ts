import type { Settings } from "../config/settings.ts";
import type { TaxonomyType } from "../site/taxonomy.ts";

const ALWAYS: readonly TaxonomyType[] = [
  { name: "topics", termsOf: (article) => article.topics },
  { name: "hashtags", termsOf: (article) => article.facts.hashtags },
];

/** Front matter gives one name or a list, and a name such as `2026` arrives as a number. */
function namesIn(value: unknown): string[] {
  const names = [value].flat().filter((item) => ["string", "number", "bigint"].includes(typeof item));
  return names.map((name) => String(name).trim()).filter((name) => name !== "");
}

/** Topics, hashtags, and those that the configuration declares, each fed by the front matter key of its name. */
export function baseTaxonomies(settings: Settings): TaxonomyType[] {
  const declared = Object.keys(settings.taxonomies ?? {}).filter((name) => !ALWAYS.some((type) => type.name === name));
  return [
    ...ALWAYS,
    ...declared.map(
      (name): TaxonomyType => ({
        name,
        termsOf: ({ params, author }) => namesIn(params[name] ?? (name === "authors" ? author : undefined)),
      }),
    ),
  ];
}
