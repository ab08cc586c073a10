import type { Withholding } from "@kitchensink/core";
import { convertTags } from "../../body/template-tags.ts";
import { dateIn, writtenDate } from "../../metadata/dates.ts";
import { isData, textAt, valueAt } from "../../metadata/read-data.ts";
import { inPlace } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { usableSettings } from "../settings.ts";
import { hides } from "./hidden.ts";
import { pathOf, timeInName } from "./urls.ts";

const unrendered: Withholding = { reason: 'its front matter has "render = false"', publishedWhen: "never" };

export const open: OpenReader = async ({ file, text, folder }) => {
  const config = await folder.data(file, text);
  const languages = valueAt(config, "languages");
  return {
    name: "Zola",
    settings: () =>
      usableSettings({
        permalink: "zola",
        title: textAt(config, "title"),
        publishURL: textAt(config, "base_url"),
        author: textAt(config, "author", "extra.author"),
        lang: textAt(config, "default_language"),
      }),
    owns: (paths) => paths.some((path) => path.startsWith("content/")),
    hides: (paths) => hides(paths, config, folder),
    place: (path) => (path.startsWith("content/") ? inPlace(path.slice("content/".length)) : path),
    copiesStatic: true,
    languages: isData(languages) ? Object.keys(languages).map((code) => code.toLowerCase()) : [],
    dateOf: (keys, fileName) => writtenDate(keys) ?? timeInName(fileName) ?? dateIn(fileName),
    fieldsOf: ({ keys }) => (keys.flag("render") === false ? { withheld: unrendered } : {}),
    translate: (body, { context, format }) => convertTags(body, { context, format, wasTemplate: true }),
    urlKeys: ["path"],
    writtenPath: (written) => `${written}/`,
    pathOf: (page) => pathOf(page, config),
  };
};
