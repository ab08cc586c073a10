import { convertTags } from "../../body/template-tags.ts";
import { textAt } from "../../metadata/read-data.ts";
import { inPlace } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { usableSettings } from "../settings.ts";
import { withCascade } from "./cascade.ts";
import { readHugoSite } from "./config.ts";
import { dateOf, fieldsOf } from "./fields.ts";
import { hides } from "./hidden.ts";
import { pathOf, placeholdersOf, writtenPath } from "./urls.ts";

export const open: OpenReader = async (found) => {
  const site = await readHugoSite(found);
  const { config, content, defaultLanguage } = site;
  return {
    name: "Hugo",
    settings: () =>
      usableSettings({
        permalink: "hugo",
        title: textAt(config, "title", `languages.${defaultLanguage}.title`),
        publishURL: textAt(config, "baseurl"),
        author: textAt(config, "params.author", "params.author.name", "author.name", "author"),
        lang: textAt(config, "locale", "languagecode", "defaultcontentlanguage"),
      }),
    owns: (paths) => paths.some((path) => path.startsWith(content)),
    hides: (paths) => hides(paths, site),
    place: (path) => (path.startsWith(content) ? inPlace(path.slice(content.length)) : path),
    copiesStatic: true,
    languages: site.languages,
    withDefaults: (own, path) => withCascade(own, path, site, found.folder),
    dateOf: (keys, fileName) => dateOf(keys, fileName, site),
    fieldsOf: (page, fields) => fieldsOf(page, fields, site),
    translate: (body, { context, format }) => convertTags(body, { context, format, wasTemplate: true }),
    urlKeys: ["url"],
    writtenPath: (written, page) => writtenPath(written, page, site),
    pathOf: (page) => pathOf(page, site),
    placeholdersOf,
  };
};
