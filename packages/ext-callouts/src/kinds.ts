import type { Settings } from "@kitchensink/core";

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

export function defaultTitle(kind: string, { words }: Settings): string {
  return (Object.hasOwn(words, kind) ? words[kind] : undefined) ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}
