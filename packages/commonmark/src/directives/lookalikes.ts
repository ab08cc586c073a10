import type { Env } from "markdown-it";
import { envOf } from "../rule.ts";

/** Text that looks like a directive, and is not read as one. */
interface Lookalike {
  readonly key: string;
  /** The colons and the key, and in a line of prose the bracket or brace after them. */
  readonly written: string;
  /** Unknown in a line of prose, where `restOfLine` tells it from others that start alike. */
  readonly offset?: number;
  readonly restOfLine?: string | undefined;
  readonly reason: "unknown" | "malformed" | "div";
}

const LOOKALIKES = Symbol("lookalikes");

/** Rules look at a line many times, and at other sections' lines too, so nothing is reported until the end. */
export function noteLookalike(env: Env, lookalike: Lookalike): void {
  env[LOOKALIKES] ??= new Map();
  const noted = env[LOOKALIKES] as Map<string, Lookalike>;
  const identity = `${lookalike.reason} ${lookalike.written}`;
  if (!noted.has(identity)) noted.set(identity, lookalike);
}

export function reportLookalikes(env: Env): void {
  const { page, source } = envOf(env);
  const noted = env[LOOKALIKES] as Map<string, Lookalike> | undefined;
  for (const { key, written, offset, restOfLine = "", reason } of noted?.values() ?? []) {
    const find = (): number => Math.max(0, source.indexOf(written), source.indexOf(written + restOfLine));
    const place = () => ({ offset: offset ?? find(), length: written.length });
    if (reason !== "malformed") page.directives.passOver(key, place, reason === "div");
    else {
      const hint = `write it as ${written.replace(/[[{]$/, "")}[label]{name=value other="some text"}`;
      page.warn(`this "${key}" directive cannot be read, so it stays as text`, { hint, ...place() });
    }
  }
}
