import { listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { gitHubId, numbered } from "../heading-ids.ts";
import { markMath } from "../math.ts";
import { inPlace, lacksOurArticles } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { innerPath, jekyllSite } from "./config.ts";
import { dateOf } from "./dates.ts";
import { withDefaults } from "./defaults.ts";
import { formerUrls } from "./former-urls.ts";
import { hides, matcher } from "./hidden.ts";
import { translate } from "./liquid.ts";
import { omissions } from "./omissions.ts";
import { settingsOf } from "./settings.ts";
import { categoriesOf, otherPaths, pathOf, placeholdersOf } from "./urls.ts";

/** As Kramdown names a heading outside its GitHub mode. */
function kramdownId(text: string): string {
  return gitHubId(text.replace(/^[^a-z]+|[^a-z\d -]/gi, "")) || "section";
}

export const open: OpenReader = async ({ file, text, folder }) => {
  const site = jekyllSite(file === "Gemfile" ? {} : await folder.data(file, text));
  const { config, collections, timeZone } = site;
  return {
    name: "Jekyll",
    settings: () => settingsOf(site, folder),
    omissions: () => omissions(site, folder.path + file),
    owns: lacksOurArticles,
    hides: () => hides(site),
    place: (path) => inPlace(innerPath(path, site).replace(/\.(?:mkdown|mkdn|mkd)$/i, ".md")),
    readsUnderscored: (name) =>
      collections.includes(name.slice(1)) || matcher(listAt(config, "include").map(String))(name),
    withDefaults: (own, path) => withDefaults(own, path, site),
    dateOf: (keys, fileName) => dateOf(keys, fileName, timeZone),
    fieldsOf(page, { date, publishAt }) {
      const { isPost, folders, keys } = page;
      // Only posts and the documents of collections have a date that Jekyll compares with the clock.
      const isDocument = isPost || collections.includes(folders[0]?.slice(1) ?? "");
      return {
        publishAt: publishAt ?? (isDocument && valueAt(config, "future") !== true ? date?.instant : undefined),
        params: isPost ? { categories: categoriesOf(page), tags: keys.list("tags", /\s+/) } : undefined,
      };
    },
    translate(body, article) {
      markMath(body, article, config, true);
      return translate(body, article, site, folder);
    },
    headingIds: (texts) => numbered(texts.map(textAt(config, "kramdown.input") === "kramdown" ? kramdownId : gitHubId)),
    urlKeys: ["permalink"],
    pathOf: (page) => pathOf(page, site, timeZone),
    otherPaths: (page) => otherPaths(page, site),
    formerUrls: (ours) => formerUrls(ours, site, folder),
    placeholdersOf: (page) => placeholdersOf(page, timeZone),
  };
};
