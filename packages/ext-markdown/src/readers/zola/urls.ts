import { createRequire } from "node:module";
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

/** Close to Zola's transliteration, which also spells out emoji and parts Chinese characters. */
function toAscii(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text;
  const { default: anyAscii }: typeof import("any-ascii") = createRequire(import.meta.url)("any-ascii");
  return anyAscii(text.replace(/\p{Script=Han}/gu, "$& "));
}

/** Zola's slug of a name, a term or a heading. Unless it `transliterates`, only Latin letters lose their accents. */
export function slugOf(text: string, strategy = "on", transliterates = false): string {
  if (strategy !== "on") return text;
  if (transliterates) return slugify(toAscii(text));
  const withoutAccents = text.normalize("NFD").replace(/(?<=[a-z])\p{M}+/giu, "");
  return slugify(withoutAccents.normalize("NFC"));
}

export function pathOf(
  { folders, name, undatedName, slug, index, language = "" }: Page,
  config: unknown,
  transliterates = false,
): string {
  const undated = TIME_IN_NAME.test(name) ? name.replace(TIME_IN_NAME, "") : undatedName;
  const written = slug ?? (valueAt(config, "slugify.paths_keep_dates") === true ? name : undated);
  const last = index === "_index" ? name : slugOf(written, textAt(config, "slugify.paths"), transliterates);
  return `${[language, ...folders, last].join("/")}/`;
}
