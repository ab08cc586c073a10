import { convertTags } from "../../body/template-tags.ts";
import { textAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { lacksOurArticles } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { usableSettings } from "../settings.ts";
import { eleventySite } from "./config.ts";
import { readDataFile, withData } from "./data.ts";
import { hides, place } from "./files.ts";

/** `notes/notes.md` is its folder's page, as `notes/index.md` is. */
function pathOf({ folders, name, index }: Page): string {
  return `${(!index && folders.at(-1) === name ? folders : [...folders, name]).join("/")}/`;
}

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
        title: textAt(about, "title", "name"),
        publishURL: textAt(about, "url"),
        author: textAt(about, "author", "author.name"),
        lang: textAt(about, "language", "lang"),
      });
    },
    owns: lacksOurArticles,
    hides: (paths) => hides(paths, site, folder),
    place: (path) => place(path, site),
    withDefaults: (own, path) => withData(own, path, site, folder),
    translate: (body, { context, format }) => convertTags(body, { context, format, wasTemplate: true }),
    urlKeys: ["permalink"],
    pathOf,
  };
};
