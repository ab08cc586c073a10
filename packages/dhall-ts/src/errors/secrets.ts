import { quoteText, showText } from "../syntax/literals.ts";
import { DhallError } from "./dhall-error.ts";

const HIDDEN = "<hidden>";
/** Shorter texts occur in ordinary words, so they are hidden only where they stand alone in quotes. */
const DISTINCTIVE_LENGTH = 4;

/** Removes from a message every text that was imported `as Text`, however it is escaped there. */
export function redact(message: string, secrets: Iterable<string>): string {
  const spellings = [...secrets].flatMap((secret) => [secret, secret.trim()]).flatMap(spellingsOf);
  return spellings
    .sort((a, b) => b.length - a.length)
    .reduce((text, spelling) => text.split(spelling).join(HIDDEN), message);
}

function spellingsOf(secret: string): string[] {
  if (secret === "") return [];
  const quoted = [`"${secret}"`, JSON.stringify(secret), quoteText(secret), showText(secret)];
  return secret.length < DISTINCTIVE_LENGTH ? quoted : quoted.map((spelling) => spelling.slice(1, -1));
}

export function redactError(error: unknown, secrets: ReadonlySet<string>): unknown {
  if (!(error instanceof DhallError) || secrets.size === 0) return error;
  const message = redact(error.message, secrets);
  const stack = error.stack?.replace(error.message, () => message);
  const path = error.path?.map((step) => (typeof step === "string" ? redact(step, secrets) : step));
  return Object.assign(error, { message, stack, path, hint: error.hint && redact(error.hint, secrets) });
}
