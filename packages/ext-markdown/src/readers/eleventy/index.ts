import { dateIn } from "../../metadata/dates.ts";
import { textAt } from "../../metadata/read-data.ts";
import { readFileName } from "../../urls/file-name.ts";
import { numbered } from "../heading-ids.ts";
import { MATH_EXTENSION, markMath } from "../math.ts";
import { warnOfMenuKey } from "../menus.ts";
import { lacksOurArticles } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { FORMER_URLS, usableSettings } from "../settings.ts";
import { eleventySite } from "./config.ts";
import { readDataFile, withData } from "./data.ts";
import { hides, place } from "./files.ts";
import { formerUrls } from "./former-urls.ts";
import { runPermalink, slugOf, translate } from "./liquid.ts";
import { linkInputPaths, pathOf } from "./urls.ts";

export const open: OpenReader = ({ text, folder }) => {
  const site = eleventySite(text);
  return {
    name: "Eleventy",
    async settings() {
      // Eleventy has no such settings, but its starters keep them in one of these two files.
      const about =
        (await readDataFile(`${site.data}metadata`, folder)) ?? (await readDataFile(`${site.data}site`, folder));
      return usableSettings({
        permalink: "eleventy",
        extensions: [MATH_EXTENSION, FORMER_URLS],
        title: textAt(about, "title", "name"),
        description: textAt(about, "description"),
        publishURL: textAt(about, "url"),
        author: textAt(about, "author", "author.name"),
        lang: textAt(about, "language", "lang"),
      });
    },
    owns: lacksOurArticles,
    hides: (paths) => hides(paths, site, folder),
    place: (path) => place(path, site),
    async withDefaults(own, path) {
      const data = await withData(own, path, site, folder);
      if (typeof data.permalink !== "string" || !/\{[{%]/.test(data.permalink)) return data;
      const date = dateIn(String(data.date ?? path))?.instant;
      const permalink = await runPermalink(data.permalink, data, readFileName(place(path, site)), date);
      return { ...data, permalink: permalink.trim() === "false" ? false : permalink };
    },
    async translate(body, article) {
      warnOfMenuKey(article.page.keys, ["eleventyNavigation"], article.context);
      markMath(body, article, { math: /katex|mathjax/i.test(site.program) });
      const text = await translate(body, article, site, folder);
      return site.program.includes("InputPathToUrl") ? linkInputPaths(text, site, folder) : text;
    },
    // markdown-it-anchor has a rule of its own, unless it is given Eleventy's.
    headingIds: (texts) =>
      site.program.includes("markdown-it-anchor") && !site.program.includes("slugify")
        ? numbered(texts.map((heading) => encodeURIComponent(heading.trim().toLowerCase().replace(/\s+/g, "-"))))
        : numbered(texts.map(slugOf), site.program.includes("IdAttributePlugin") ? 2 : 1),
    urlKeys: ["permalink"],
    fieldsOf: ({ keys }, { layout }) =>
      keys.peek("eleventyexcludefromcollections") === true && !layout
        ? { layout: "page", feed: false, sitemap: false }
        : {},
    pathOf,
    formerUrls: (ours) => formerUrls(ours, site),
  };
};
