import type { Diagnostic } from "@kitchensink/core";
import type { Article } from "../article/article.ts";
import { referencesIn } from "../links/find-references.ts";

/** The editor's site has its drafts, so that they get help too. A link to one from a public article still breaks. */
export function linksToDrafts(article: Article, drafts: ReadonlySet<string>): Diagnostic[] {
  const { file, view } = article;
  if (drafts.has(view.source)) return [];
  const links = referencesIn(article).filter((one) => one.form === "link" && drafts.has(one.file));
  return links.map((link) => {
    const { line, character } = file.rangeOf(link).start;
    return {
      severity: "error",
      message: `the link "${file.slice(link)}" leads to a draft, which is not published`,
      hint: "publish the draft, or remove the link",
      location: { file: file.path, line: line + 1, column: character + 1, length: link.end - link.start },
    };
  });
}
