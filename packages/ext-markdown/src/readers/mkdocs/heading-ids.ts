import { valueAt } from "../../metadata/read-data.ts";
import { unicodeSlug } from "./blog.ts";
import type { MkdocsConfig } from "./config.ts";

export function asciiSlug(text: string): string {
  const kept = text.normalize("NFKD").replace(/[^\w\s-]/g, "");
  return kept
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "-");
}

/** Names one page's headings as Python-Markdown's `toc` does. Its title and its other headings come in two calls. */
export function headingNamer({ extensions }: MkdocsConfig): (texts: readonly string[]) => string[] {
  // Sites set `slugify` to keep the letters of other scripts, mostly to PyMdown's function.
  const slugOf = valueAt(extensions.get("toc"), "slugify") === undefined ? asciiSlug : unicodeSlug;
  const repeats = new Map<string, number>();
  return (texts) =>
    texts.map((text) => {
      // We have typeset the hyphens that Python-Markdown saw.
      const slug = slugOf(text.replace(/(?<=^|\s)[–—](?=\w)/g, "--"));
      const count = repeats.get(slug) ?? (slug ? 0 : 1);
      repeats.set(slug, count + 1);
      return count === 0 ? slug : `${slug}_${count}`;
    });
}
