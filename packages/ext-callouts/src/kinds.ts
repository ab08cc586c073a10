import type { PageContext } from "@kitchensink/core";
import { type WordKey, word } from "@kitchensink/layout-kit";

/** The five looks, which are GitHub's, with the other names that Obsidian, MkDocs and Docusaurus have for each. */
const NAMES_BY_LOOK = {
  note: ["info", "abstract", "summary", "tldr", "todo", "seealso", "quote", "cite"],
  tip: ["hint", "success", "check", "done"],
  important: ["example", "question", "help", "faq"],
  warning: ["attention"],
  caution: ["danger", "error", "failure", "fail", "missing", "bug"],
};

const LOOKS = new Map(
  Object.entries(NAMES_BY_LOOK).flatMap(([look, names]) => [look, ...names].map((name) => [name, look] as const)),
);

export const KINDS: readonly string[] = [...LOOKS.keys()];

/** The classes that make a div a callout. Names such as `summary` and `example` are too common as classes of one's own. */
export const DIV_KINDS: readonly string[] = [...Object.keys(NAMES_BY_LOOK), "info", "danger"];

export const STYLESHEET: URL = new URL("../assets/callouts.css", import.meta.url);

export function lookOf(kind: string): string | undefined {
  return LOOKS.get(kind);
}

/** The kinds that the theme has a word for, each with the kinds that share that word in a translation. */
const SYNONYMS: readonly (readonly [WordKey, ...string[]])[] = [
  ["note", "todo", "seealso"],
  ["tip", "hint"],
  ["important"],
  ["warning", "attention"],
  ["caution"],
  ["info"],
  ["danger"],
  ["example"],
  ["question", "help", "faq"],
  ["abstract", "summary", "tldr"],
  ["success", "check", "done"],
  ["failure", "fail", "missing"],
  ["bug", "error"],
  ["quote", "cite"],
];

/** The site's word for a kind, or else a translation, or else the kind's own name. */
export function defaultTitle(kind: string, { settings, lang }: Pick<PageContext, "settings" | "lang">): string {
  if (Object.hasOwn(settings.words, kind)) return settings.words[kind] ?? "";
  const [key] = SYNONYMS.find((names) => names.includes(kind)) ?? [];
  if (key && word(key, lang) !== word(key, "en")) return word(key, lang);
  return kind.charAt(0).toUpperCase() + kind.slice(1);
}
