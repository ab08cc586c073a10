import type { Withholding } from "@kitchensink/core";
import { textAt } from "../../metadata/read-data.ts";
import { numbered } from "../heading-ids.ts";
import { fileOf, namesOf, pageOrCopy } from "../manuals/folder-pages.ts";
import { hasOurHomePage } from "../manuals/settings.ts";
import { asPrefix, lacksOurArticles, outsideContent } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { omissionsOf, redirectsOf, settingsOf } from "./config.ts";
import { readSummary } from "./summary.ts";
import { translate } from "./translate.ts";

const noChapter: Withholding = { reason: "mdBook publishes only the Markdown that SUMMARY.md lists" };
const built: Withholding = { reason: "this is mdBook's own output" };

function headingId(text: string): string {
  const kept = text.trim().replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, "");
  return kept.replace(/\s/g, "-").toLowerCase();
}

export const open: OpenReader = async (found) => {
  const { file, text, folder } = found;
  const config = await folder.data(file, text);
  const source = asPrefix(textAt(config, "book.src") ?? "src");
  const output = asPrefix(textAt(config, "build.build-dir") ?? "book");
  const notFound = textAt(config, "output.html.input-404") ?? "404.md";
  const written = folder.text(`${source}SUMMARY.md`);
  const summary = readSummary(written ?? "");
  const isBook = (): boolean => written !== undefined && !hasOurHomePage(folder);
  const hasIndex = ["index.md", "README.md", "readme.md"].some((name) => summary.titles.has(name));
  const [first] = summary.titles.keys();

  function hides(path: string): Withholding | undefined {
    if (output && path.startsWith(output)) return built;
    if (!path.startsWith(source)) return outsideContent("mdBook", [source]);
    const inner = path.slice(source.length);
    return inner.endsWith(".md") && !summary.titles.has(inner) && inner !== notFound ? noChapter : undefined;
  }

  return {
    name: "mdBook",
    settings: () => (isBook() ? settingsOf(config, summary, source) : {}),
    omissions: () => omissionsOf(config, found),
    owns: (paths) => isBook() && lacksOurArticles(paths),
    hides: () => hides,
    place: (path) => (path.startsWith(source) ? pageOrCopy(path.slice(source.length)) : path),
    readsUnderscored: () => true,
    // A chapter with no heading has only the summary's title.
    fieldsOf: (page) =>
      page.title === page.undatedName ? { title: summary.titles.get(fileOf(page)) ?? page.title } : {},
    translate: (body, article) => translate(body, article, config),
    headingIds: (texts) => numbered(texts.map(headingId)),
    urlKeys: [],
    pathOf(page) {
      const { names, isIndex } = namesOf(page);
      return `${names.join("/")}${isIndex ? "/index" : ""}.html`;
    },
    // mdBook copies the first chapter to the root.
    otherPaths: (page) => (!hasIndex && fileOf(page) === first ? ["/"] : []),
    formerUrls(site) {
      const byPath = new Map(site.articles.map((article) => [article.path, article]));
      const items = [...summary.titles.keys()].flatMap((path) => byPath.get(path) ?? []);
      const contents = { path: "toc.html", title: site.settings.title || "Contents", items };
      return { feeds: [], listings: [contents], redirects: redirectsOf(config) };
    },
  };
};
