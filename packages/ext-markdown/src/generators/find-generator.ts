import { decodeText, type FolderContext, SiteError } from "@kitchensink/core";
import type { Generator } from "./generator.ts";

type ReadFile = (path: string) => Uint8Array | undefined;

interface Kind {
  readonly files: readonly string[];
  /** Tells its configuration from any other file of that name. */
  recognises?(text: string, file: string): boolean;
  create(text: string, file: string, read: (file: string) => Promise<unknown>): Promise<Generator>;
}

const inEachLanguage = (stem: string): string[] => ["toml", "yaml", "yml", "json"].map((ending) => `${stem}.${ending}`);

/** By the name that stands for each in `permalink`. */
const KINDS: Readonly<Record<string, Kind>> = {
  zola: {
    files: ["config.toml", "zola.toml"],
    recognises: (text) => /^\s*base_url\s*=/m.test(text),
    create: async (_, file, read) => (await import("./zola.ts")).zola(await read(file)),
  },
  hugo: {
    files: ["hugo", "config", "config/_default/hugo", "config/_default/config"].flatMap(inEachLanguage),
    recognises: (text, file) =>
      !file.startsWith("config.") ||
      (file.endsWith(".json") ? /"baseURL"\s*:/ : /^(?:baseurl|theme|languagecode|title)\s*[:=]/im).test(text),
    create: async (_, file, read) => (await import("./hugo.ts")).hugo(await readHugoConfig(file, read)),
  },
  jekyll: {
    // GitHub Pages builds a blog that has no configuration at all.
    files: ["_config.yml", "_config.yaml", "_config.toml", "Gemfile"],
    recognises: (text, file) => file !== "Gemfile" || /\bgem\s*\(?["'](?:jekyll|github-pages)["']/.test(text),
    create: async (_, file, read) =>
      (await import("./jekyll.ts")).jekyll(file.endsWith("Gemfile") ? {} : await read(file)),
  },
  eleventy: {
    files: ["eleventy.config.js", "eleventy.config.mjs", "eleventy.config.cjs", ".eleventy.js"],
    create: async (text) => (await import("./eleventy.ts")).eleventy(text),
  },
};

/** The generator whose configuration is in this folder. */
export async function findGenerator({ folder, readFile }: FolderContext): Promise<Generator | undefined> {
  for (const kind of Object.values(KINDS)) {
    const found = findConfig(kind, (path) => readFile(folder + path));
    if (found) return kind.create(found.text, folder + found.file, (file) => readConfig(file, readFile));
  }
  return undefined;
}

export function isGeneratorName(name: string): boolean {
  return Object.hasOwn(KINDS, name);
}

/** The generator that a `permalink` such as `hugo` names. It has its defaults where its configuration is gone. */
export async function generatorNamed(name: string | undefined, readFile: ReadFile): Promise<Generator | undefined> {
  const kind = name !== undefined && isGeneratorName(name) ? KINDS[name] : undefined;
  if (!kind) return undefined;
  const found = findConfig(kind, readFile);
  return kind.create(found?.text ?? "", found?.file ?? "", async (file) => found && readConfig(file, readFile));
}

function findConfig({ files, recognises }: Kind, readFile: ReadFile): { file: string; text: string } | undefined {
  for (const file of files) {
    const bytes = readFile(file);
    const text = bytes && decodeText(bytes).text;
    if (text !== undefined && (recognises?.(text, file) ?? true)) return { file, text };
  }
  return undefined;
}

/** In a folder of configuration, a key may have a file of its own. */
async function readHugoConfig(file: string, read: (file: string) => Promise<unknown>): Promise<unknown> {
  const config = await read(file);
  if (!file.includes("config/_default/")) return config;
  const apart = ["permalinks", "languages", "params"].map(async (key) => {
    const value = await read(file.replace(/\w+(?=\.\w+$)/, key));
    return value ? { [key]: value } : {};
  });
  return Object.assign({}, config, ...(await Promise.all(apart)));
}

/** Every article asks again, so that the cache knows what it rests on. Only a changed file is parsed again. */
const lastRead = new Map<string, { text: string; value: unknown }>();

async function readConfig(file: string, readFile: ReadFile): Promise<unknown> {
  const bytes = readFile(file);
  if (!bytes) return undefined;
  const { text } = decodeText(bytes);
  const known = lastRead.get(file);
  if (known?.text === text) return known.value;
  const { readData } = await import("../metadata/read-data.ts");
  try {
    // Jekyll reads the first document only, and many configurations end with a line of hyphens.
    const { value } = await readData(text.replace(/\n---\s*$/, "\n"), file.slice(file.lastIndexOf(".") + 1));
    lastRead.set(file, { text, value });
    return value;
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const lines = text.slice(0, error.details.offset ?? 0).split("\n");
    const location = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    throw new SiteError(error.message, { hint: error.details.hint, location });
  }
}
