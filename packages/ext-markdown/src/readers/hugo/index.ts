import { listAt, textAt } from "../../metadata/read-data.ts";
import { slugify } from "../../urls/pattern.ts";
import { warnIfDrawnByTemplate } from "../drawn-pages.ts";
import { gitHubId, numbered } from "../heading-ids.ts";
import { markMath } from "../math.ts";
import { warnOfMenuKey } from "../menus.ts";
import { inPlace } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { withCascade } from "./cascade.ts";
import { contentAround, readHugoSite } from "./config.ts";
import { dateOf, fieldsOf } from "./fields.ts";
import { formerUrls } from "./former-urls.ts";
import { hides } from "./hidden.ts";
import { settingsOf } from "./settings.ts";
import { translate } from "./shortcodes.ts";
import { pathOf, placeholdersOf, writtenPath } from "./urls.ts";

export const open: OpenReader = async (found) => {
  const site = await readHugoSite(found);
  const { config } = site;
  const idType = textAt(config, "markup.goldmark.parser.autoidtype", "markup.goldmark.parser.autoheadingidtype");
  return {
    name: "Hugo",
    settings: () => settingsOf(site),
    omissions() {
      const isElsewhere = (mount: unknown): boolean => textAt(mount, "source") !== textAt(mount, "target");
      const sources = listAt(config, "module.mounts")
        .filter(isElsewhere)
        .map((mount) => textAt(mount, "source"));
      const message = `these folders of "module.mounts" are not mounted: ${sources.join(", ")}`;
      const location = { file: found.folder.path + found.file };
      return sources.length > 0
        ? [{ severity: "warning", message, hint: "move their files into content/ or static/", location }]
        : [];
    },
    owns: (paths) => paths.some((path) => contentAround(path, site)),
    hides: (paths) => hides(paths, site),
    place(path) {
      const { folder, language } = contentAround(path, site) ?? {};
      if (folder === undefined) return path;
      return language ? `${language}/${path.slice(folder.length)}` : inPlace(path.slice(folder.length));
    },
    copiesStatic: true,
    languages: site.languages,
    withDefaults: (own, path) => withCascade(own, path, site, found.folder),
    dateOf: (keys, fileName) => dateOf(keys, fileName, site),
    fieldsOf: (page, fields) => fieldsOf(page, fields, site),
    translate(body, article) {
      warnOfMenuKey(article.page.keys, ["menu", "menus"], article.context);
      warnIfDrawnByTemplate(body, "layout", article);
      markMath(body, article, config);
      return translate(body, article, site);
    },
    headingIds: (texts) => numbered(texts.map(idType === "blackfriday" ? slugify : gitHubId)),
    urlKeys: ["url"],
    writtenPath: (written, page) => writtenPath(written, page, site),
    pathOf: (page) => pathOf(page, site),
    placeholdersOf,
    formerUrls: (ours) => formerUrls(ours, site),
  };
};
