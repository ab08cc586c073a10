import { convertTags } from "../../body/template-tags.ts";
import { listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { inPlace, lacksOurArticles } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { usableSettings } from "../settings.ts";
import { innerPath, jekyllSite } from "./config.ts";
import { dateOf } from "./dates.ts";
import { withDefaults } from "./defaults.ts";
import { hides, matcher } from "./hidden.ts";
import { otherPaths, pathOf, placeholdersOf } from "./urls.ts";

export const open: OpenReader = async ({ file, text, folder }) => {
  const site = jekyllSite(file === "Gemfile" ? {} : await folder.data(file, text));
  const { config, collections, timeZone } = site;
  const [origin, base = ""] = [textAt(config, "url"), textAt(config, "baseurl")];
  return {
    name: "Jekyll",
    settings: () =>
      usableSettings({
        permalink: "jekyll",
        title: textAt(config, "title", "name"),
        publishURL: origin && (base.startsWith("/") ? origin.replace(/\/$/, "") + base : origin),
        basePath: base.startsWith("/") ? base : undefined,
        author: textAt(config, "author", "author.name"),
        lang: textAt(config, "lang", "locale"),
      }),
    owns: lacksOurArticles,
    hides: () => hides(site),
    place: (path) => inPlace(innerPath(path, site).replace(/\.(?:mkdown|mkdn|mkd)$/i, ".md")),
    readsUnderscored: (name) =>
      collections.includes(name.slice(1)) || matcher(listAt(config, "include").map(String))(name),
    withDefaults: (own, path) => withDefaults(own, path, site),
    dateOf: (keys, fileName) => dateOf(keys, fileName, timeZone),
    fieldsOf({ isPost, folders }, { date, publishAt }) {
      // Only posts and the documents of collections have a date that Jekyll compares with the clock.
      const isDocument = isPost || collections.includes(folders[0]?.slice(1) ?? "");
      return { publishAt: publishAt ?? (isDocument && valueAt(config, "future") !== true ? date?.instant : undefined) };
    },
    translate: (body, { context, format }) => convertTags(body, { context, format, wasTemplate: true }),
    urlKeys: ["permalink"],
    pathOf: (page) => pathOf(page, site, timeZone),
    otherPaths: (page) => otherPaths(page, site),
    placeholdersOf: (page) => placeholdersOf(page, timeZone),
  };
};
