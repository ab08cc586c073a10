/** Gives each repeat of an id a number, starting at `first`. */
export function numbered(ids: readonly string[], first = 1): string[] {
  const repeats = new Map<string, number>();
  return ids.map((id) => {
    const count = repeats.get(id) ?? 0;
    repeats.set(id, count + 1);
    return count === 0 ? id : `${id}-${first + count - 1}`;
  });
}

/** As Jekyll and Hugo name a heading by default. They do so after typesetting, so the hyphens of a dash are lost. */
export function gitHubId(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ \t-]/gu, "")
    .replace(/[ \t]/g, "-");
}
