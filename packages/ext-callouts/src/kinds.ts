import type { Settings } from "@kitchensink/core";

/** Each name that starts a callout, and the look that it gets. The first five are GitHub's. */
const LOOKS = new Map([
  ["note", "note"],
  ["tip", "tip"],
  ["important", "important"],
  ["warning", "warning"],
  ["caution", "caution"],
  ["info", "note"],
  ["danger", "caution"],
]);

export const KINDS: readonly string[] = [...LOOKS.keys()];

export function lookOf(kind: string): string | undefined {
  return LOOKS.get(kind);
}

export function defaultTitle(kind: string, { words }: Settings): string {
  return words[kind] ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}
