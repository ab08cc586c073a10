import { isData, textAt, valueAt } from "../metadata/read-data.ts";
import type { Page } from "../urls/file-name.ts";
import { slugify } from "../urls/pattern.ts";
import { contentAndStatic, type Generator, usableSettings } from "./generator.ts";

export function zola(config: unknown): Generator {
  const languages = valueAt(config, "languages");
  const strategy = textAt(config, "slugify.paths") ?? "on";
  const keepsDates = valueAt(config, "slugify.paths_keep_dates") === true;

  function pathOf({ folders, name, undatedName, slug, index, language = "" }: Page): string {
    const written = slug ?? (keepsDates ? name : undatedName);
    const last = strategy === "on" ? slugify(withoutAccents(written)) : written;
    return `${[language, ...folders, index === "_index" ? name : last].join("/")}/`;
  }

  return {
    name: "Zola",
    ...contentAndStatic("content"),
    languages: isData(languages) ? Object.keys(languages).map((code) => code.toLowerCase()) : [],
    settings: usableSettings({
      permalink: "zola",
      title: textAt(config, "title"),
      publishURL: textAt(config, "base_url"),
      author: textAt(config, "author", "extra.author"),
      lang: textAt(config, "default_language"),
    }),
    pathOf,
  };
}

function withoutAccents(text: string): string {
  return text
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize("NFC");
}
