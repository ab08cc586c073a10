import { type ArticleDate, readDate } from "@kitchensink/core";
import { textAt, valueAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { slugify } from "../../urls/pattern.ts";

const TIME_IN_NAME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d))\s?[-_](?=.)/;

/** The moment that a name such as `2018-10-10T15:00:00Z-hello` starts with. */
export function timeInName(name: string): ArticleDate | undefined {
  const written = TIME_IN_NAME.exec(name)?.[1];
  return written && !Number.isNaN(Date.parse(written)) ? readDate(written) : undefined;
}

/** Zola's slug of a name, a term or a heading. It would also transliterate other scripts, which stay as they are. */
export function slugOf(text: string, strategy = "on"): string {
  if (strategy !== "on") return text;
  const withoutAccents = text.normalize("NFD").replace(/(?<=[a-z])\p{M}+/giu, "");
  return slugify(withoutAccents.normalize("NFC"));
}

export function pathOf({ folders, name, undatedName, slug, index, language = "" }: Page, config: unknown): string {
  const undated = TIME_IN_NAME.test(name) ? name.replace(TIME_IN_NAME, "") : undatedName;
  const written = slug ?? (valueAt(config, "slugify.paths_keep_dates") === true ? name : undated);
  const last = index === "_index" ? name : slugOf(written, textAt(config, "slugify.paths"));
  return `${[language, ...folders, last].join("/")}/`;
}
