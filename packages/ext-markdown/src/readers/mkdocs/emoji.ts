import { createRequire } from "node:module";

const LONG_NAME = /(?<![\w:]):([a-z\d]+(?:_[a-z\d]+)+):/g;

let bySlug: ReadonlyMap<string, string> | undefined;

function loadNames(): ReadonlyMap<string, string> {
  const all: Record<string, { readonly slug: string }> = createRequire(import.meta.url)("unicode-emoji-json");
  return new Map(Object.entries(all).map(([emoji, { slug }]) => [slug, emoji]));
}

/** PyMdown knows emoji by Unicode's names too, such as `:man_raising_hand:`. Our prose knows only GitHub's. */
export function replaceUnicodeNames(text: string): string {
  return text.replace(LONG_NAME, (whole, name: string) => {
    bySlug ??= loadNames();
    return bySlug.get(name) ?? whole;
  });
}
