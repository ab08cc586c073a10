import {
  type Article,
  type Contents,
  defineSectionType,
  encodePath,
  nameToSegment,
  type SectionType,
  SiteError,
} from "@kitchensink/core";

/** What an article keeps of a dataset section. */
export interface Dataset {
  /** Empty for a dataset that is only published. */
  readonly name: string;
  /** `json`, `yaml`, `csv` or another format of text. One written in Dhall has the format that it gave. */
  readonly format: string;
  /** The section's body, as written. */
  readonly contents: Contents;
  /** Where it is published: a destination, so without the base path. */
  readonly url: string;
  /** Of its header. */
  readonly line: number;
}

export const dataset: SectionType<"dataset", Dataset> = defineSectionType({
  key: "dataset",
  description: "Data that later sections can read, and that is published as a file",
  namespaces: ["base", "ext"],
  named: "optional",
  body: "text",
  async load(body, context): Promise<Dataset> {
    const { name = "", format, line } = context.section;
    const names = context.memo(dataset, () => ({ count: 0, seen: new Set<string>() }));
    names.count += 1;
    if (name && names.seen.has(name)) {
      context.warn(`another dataset of this article is named "${name}"`, {
        location: context.location,
        hint: "later sections see only this one; rename one of them",
      });
    }
    names.seen.add(name);
    if (body.trim() === "" && format === "json") {
      throw new SiteError(`${name ? `the dataset "${name}"` : "this dataset"} is empty`, {
        hint: "write its data under the header, or [] for none",
      });
    }
    await context.parse(body, format);
    const file = `${encodePath(context.path)}__${nameToSegment(`${name}${names.count}`)}.${format}`;
    return { name, format, contents: context.store(body), url: `${context.prefix}raw/data/${file}`, line };
  },
});

/** An article's datasets, in order. */
export function datasetsOf(article: Article): readonly Dataset[] {
  return (article.ext as { readonly dataset?: readonly Dataset[] }).dataset ?? [];
}
