import type { Withholding } from "@kitchensink/core";
import { dateIn, writtenDate } from "../../metadata/dates.ts";
import { isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { ZOLA_SYNTAX } from "../../shortcodes/parse.ts";
import { translateShortcodes } from "../../shortcodes/translate.ts";
import { USUAL_SHORTCODES } from "../../shortcodes/usual.ts";
import { warnIfDrawnByTemplate } from "../drawn-pages.ts";
import { numbered } from "../heading-ids.ts";
import { MATH_EXTENSION, markMath } from "../math.ts";
import { menuFrom } from "../menus.ts";
import { inPlace } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { FORMER_URLS, usableLanguages, usableSettings, usableTaxonomies } from "../settings.ts";
import { formerUrls } from "./former-urls.ts";
import { hides } from "./hidden.ts";
import { pathOf, slugOf, timeInName } from "./urls.ts";

const unrendered: Withholding = { reason: 'its front matter has "render = false"', publishedWhen: "never" };

export const open: OpenReader = async ({ file, text, folder }) => {
  const config = await folder.data(file, text);
  const languages = valueAt(config, "languages");
  const codes = isData(languages) ? Object.keys(languages) : [];
  const lang = textAt(config, "default_language");
  return {
    name: "Zola",
    settings: async () =>
      usableSettings({
        permalink: "zola",
        extensions: [MATH_EXTENSION, FORMER_URLS, "@kitchensink/ext-code"],
        title: textAt(config, "title") ?? textAt(await folder.frontMatter("content/_index.md"), "title"),
        publishURL: textAt(config, "base_url"),
        author: textAt(config, "author", "extra.author"),
        description: textAt(config, "description"),
        menu: menuFrom(["menu", "main_menu", "menu_items", "nav"].flatMap((key) => listAt(config, `extra.${key}`))),
        taxonomies: usableTaxonomies(
          listAt(config, "taxonomies").flatMap((taxonomy) => textAt(taxonomy, "name") ?? []),
        ),
        lang,
        languages: usableLanguages(
          [...new Set([lang ?? "en", ...codes])].map((code) => [
            code,
            usableSettings({ title: textAt(languages, `${code.toLowerCase()}.title`) }),
          ]),
        ),
      }),
    owns: (paths) => paths.some((path) => path.startsWith("content/")),
    hides: (paths) => hides(paths, config, folder),
    place: (path) => (path.startsWith("content/") ? inPlace(path.slice("content/".length)) : path),
    copiesStatic: true,
    languages: codes.map((code) => code.toLowerCase()),
    dateOf: (keys, fileName) => writtenDate(keys) ?? timeInName(fileName) ?? dateIn(fileName),
    fieldsOf: ({ keys }) => (keys.flag("render") === false ? { withheld: unrendered } : {}),
    translate(body, article) {
      warnIfDrawnByTemplate(body, "template", article);
      markMath(body, article, config);
      return translateShortcodes(body, article, { syntax: ZOLA_SYNTAX, builtIn: {}, usual: USUAL_SHORTCODES });
    },
    headingIds: (texts) =>
      numbered(texts.map((heading) => slugOf(heading, textAt(config, "slugify.anchors"), true).replaceAll(" ", "_"))),
    urlKeys: ["path"],
    writtenPath: (written) => `${written}/`,
    pathOf: (page) => pathOf(page, config),
    otherPaths: (page) => [pathOf(page, config, true)],
    formerUrls: (site) => formerUrls(site, config, file),
  };
};
