import { SiteError } from "@kitchensink/core";
import { type Data, isData } from "../../metadata/read-data.ts";
import { literalsAfter, withoutComments } from "../literals.ts";
import type { FoundConfig } from "../reader.ts";
import { constantOf } from "./javascript.ts";

export const CONTENT = "src/content/docs/";
const CONFIG_FILES = ["mjs", "ts", "js", "mts"].map((ending) => `astro.config.${ending}`);

/** The literals of `astro.config.mjs`, which is never run. A computed key is there, with no value. */
export interface StarlightConfig {
  /** The file, which has no text where it is out of reach. */
  readonly found: FoundConfig;
  /** Whether the site's folder is the whole project, and not only its content. */
  readonly isProject: boolean;
  readonly astro: Data;
  readonly starlight: Data;
  readonly hasMath: boolean;
}

/** From the folder of content, the project's configuration is three folders up. */
function configAbove({ folder }: FoundConfig): FoundConfig {
  try {
    for (const file of CONFIG_FILES.map((name) => `../../../${name}`)) {
      const text = folder.text(file);
      if (text?.includes("@astrojs/starlight")) return { file, text, folder };
    }
  } catch (error) {
    // `--untrusted` reads nothing up there.
    if (!(error instanceof SiteError)) throw error;
  }
  return { file: "", text: "", folder };
}

/** The options of a call. A key with no literal, as in `{ locales }`, takes the constant of its name. */
function optionsOf(call: RegExp, program: string): Data {
  const options = literalsAfter(call, program).find(isData) ?? {};
  const named = (key: string): unknown => (/^\w+$/.test(key) ? constantOf(key, program) : undefined);
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, value ?? named(key)]));
}

let last: { readonly text: string; readonly astro: Data; readonly starlight: Data } | undefined;

export function readConfig(given: FoundConfig): StarlightConfig {
  const isProject = CONFIG_FILES.includes(given.file);
  const found = isProject ? given : configAbove(given);
  const { text } = found;
  if (last?.text !== text) {
    // No variable is read, so `process.env.URL || "…"` is the text.
    const program = withoutComments(text).replace(/(?<=[:=]\s*)(?:[\w.]+\s*(?:\|\||\?\?)\s*)+(?=["'])/g, "");
    last = { text, astro: optionsOf(/\bdefineConfig\(/g, program), starlight: optionsOf(/\bstarlight\(/g, program) };
  }
  return { found, isProject, astro: last.astro, starlight: last.starlight, hasMath: /["']remark-math["']/.test(text) };
}

/** Astro's `base`, which links in pages hold as written: empty, or starting and not ending with `/`. */
export function basePathOf({ astro }: StarlightConfig): string {
  return typeof astro.base === "string" ? `/${astro.base}`.replace(/\/+/g, "/").replace(/\/$/, "") : "";
}
