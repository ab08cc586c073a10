import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import type { DefaultPlugins } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import type { Reach } from "../dhall/read-dhall.ts";
import { WrongCall } from "../terminal/exit-status.ts";
import { shown } from "../terminal/report.ts";
import type { ConfigChoice, FoundConfig } from "./config-choice.ts";
import { CONFIG_NAMES } from "./folders.ts";

const CONFIG_EXTENSIONS = new Set([".json", ".dhall", ".ts", ".js"]);

/** `site.dhall` is no Dhall import without its `./`, and `./site.json` is not Dhall, but both are what people type. */
function choiceOf(text: string, isFromVariable: boolean): ConfigChoice {
  return CONFIG_EXTENSIONS.has(extname(text)) && existsSync(text)
    ? { file: resolve(text) }
    : { expression: text, isFromVariable };
}

export function givenChoice({ config, ksFile }: SiteFlags): ConfigChoice | undefined {
  if (ksFile !== undefined) {
    if (existsSync(ksFile)) return { file: resolve(ksFile) };
    throw new WrongCall(`there is no file "${ksFile}"`, "give --ksFile the site's configuration, or leave it out");
  }
  const text = config ?? process.env.KITCHEN_SINK_CONFIG;
  return text ? choiceOf(text, config === undefined) : undefined;
}

async function read(choice: ConfigChoice | undefined, defaults: DefaultPlugins, reach: Reach): Promise<FoundConfig> {
  if (!choice) return { source: {}, diagnostics: [], files: [] };
  if ("file" in choice && extname(choice.file).toLowerCase() !== ".dhall") {
    return { source: choice, diagnostics: [], files: [choice.file] };
  }
  const { readSiteConfig } = await import("../dhall/site-config.ts");
  return readSiteConfig(choice, defaults, reach);
}

/** From the flags, then `KITCHEN_SINK_CONFIG`, then the site's own file. A site may have none. */
export async function findConfig(flags: SiteFlags, srcDir: string, defaults: DefaultPlugins): Promise<FoundConfig> {
  const candidates = CONFIG_NAMES.map((name) => resolve(srcDir, name));
  const own = candidates.filter((file) => existsSync(file));
  const given = givenChoice(flags);
  if (!given && own.length > 1) {
    const message = `the site has more than one configuration: ${own.map(shown).join(", ")}`;
    return { diagnostics: [{ severity: "error", message, hint: "keep one, or choose with --ksFile" }], files: own };
  }
  const found = await read(given ?? (own[0] ? { file: own[0] } : undefined), defaults, {
    confinedTo: flags.untrusted ? srcDir : undefined,
    offline: flags.offline,
  });
  // A configuration that was passed over is still no content.
  const imports = [...new Set([...(found.source?.imports ?? []), ...own])];
  return {
    ...found,
    ...(found.source && { source: { ...found.source, imports } }),
    files: [...new Set([...found.files, ...(given ? [] : candidates)])],
  };
}
