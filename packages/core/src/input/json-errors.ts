import { SiteError } from "../diagnostics/site-error.ts";

/** What people write by habit from other languages, or what a word processor puts in. */
const HABITS: readonly (readonly [found: RegExp, cause: string, hint: string])[] = [
  [/^[“”„‘’«»]/, "curly quote", 'JSON needs straight quotes: replace it with "'],
  [/^```/, "code fence", "remove the lines of backticks"],
  [/^['`]/, "single quote", 'JSON needs double quotes: replace it with "'],
  [/^(?:\/\/|\/\*|#)/, "comment", "JSON has no comments: remove it, or write this in YAML"],
  [/^(?:True|False|TRUE|FALSE|None|NULL|Null|nil|undefined)\b/, "unknown word", "write true, false or null"],
  [/^-?(?:NaN|Infinity)\b/, "number that is not finite", "write null, or put it in double quotes"],
  [/^[\u00a0\u2000-\u200f\u202f\u2060\u3000\ufeff]/, "invisible character", "replace it with an ordinary space"],
];

export function jsonError(cause: string, hint: string, offset: number, length = 1): SiteError {
  return new SiteError(`invalid JSON: ${cause}`, { hint, offset, length });
}

/** The error for a known habit at `offset`, if there is one. */
export function habitAt(text: string, offset: number): SiteError | undefined {
  const ahead = text.slice(offset, offset + 12);
  for (const [pattern, cause, hint] of HABITS) {
    const found = pattern.exec(ahead);
    if (found) return jsonError(cause, hint, offset, found[0].length);
  }
  return undefined;
}

/** The error for finding something other than `wanted` at `offset`. */
export function unexpected(text: string, offset: number, wanted: string, hint: string): SiteError {
  if (offset >= text.length) {
    return jsonError(`the text ends where ${wanted} should be`, hint, Math.max(0, text.trimEnd().length - 1));
  }
  const found = /^(?:[\p{L}\p{N}_$.+-]+|.)/su.exec(text.slice(offset, offset + 40))?.[0] ?? "";
  return (
    habitAt(text, offset) ?? jsonError(`expected ${wanted}, found ${JSON.stringify(found)}`, hint, offset, found.length)
  );
}

/** The error for the string that opens at `start` and breaks off at `offset`. */
export function brokenString(text: string, start: number, offset: number): SiteError {
  if (text[offset] === "\\") {
    return jsonError(`unknown escape ${text.slice(offset, offset + 2)}`, "write a backslash as \\\\", offset, 2);
  }
  if (offset < text.length && text[offset] !== "\n" && text[offset] !== "\r") {
    const escaped = JSON.stringify(text[offset]).slice(1, -1);
    return jsonError("tab or control character inside quotes", `write it as ${escaped}`, offset);
  }
  const curly = text.slice(start, offset).search(/[“”][ ,:}\]]*$/);
  return (
    (curly < 0 ? undefined : habitAt(text, start + curly)) ??
    jsonError("this quote is not closed on its line", 'add the closing "; write a line break as \\n', start)
  );
}
