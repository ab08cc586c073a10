import type { OpenReader } from "./reader.ts";

/** How a generator's site is recognised. The reader's own code is imported only for such a site. */
export interface KnownReader {
  /** Its configuration, under each name that it may have. */
  readonly files: readonly string[];
  /** Tells its configuration from any other file of that name. */
  recognises?(text: string, file: string): boolean;
  load(): Promise<{ readonly open: OpenReader }>;
}

const inEachLanguage = (stem: string): string[] => ["toml", "yaml", "yml", "json"].map((ending) => `${stem}.${ending}`);

/** By the name that stands for each in `permalink`. The first that recognises a folder reads it. */
export const KNOWN_READERS: Readonly<Record<string, KnownReader>> = {
  zola: {
    files: ["config.toml", "zola.toml"],
    recognises: (text) => /^\s*base_url\s*=/m.test(text),
    load: () => import("./zola/index.ts"),
  },
  hugo: {
    files: ["hugo", "config", "config/_default/hugo", "config/_default/config"].flatMap(inEachLanguage),
    recognises: (text, file) =>
      !file.startsWith("config.") ||
      (file.endsWith(".json") ? /"baseURL"\s*:/ : /^(?:baseurl|theme|languagecode|title)\s*[:=]/im).test(text),
    load: () => import("./hugo/index.ts"),
  },
  jekyll: {
    // GitHub Pages builds a blog that has no configuration at all.
    files: ["_config.yml", "_config.yaml", "_config.toml", "Gemfile"],
    recognises: (text, file) => file !== "Gemfile" || /\bgem\s*\(?["'](?:jekyll|github-pages)["']/.test(text),
    load: () => import("./jekyll/index.ts"),
  },
  eleventy: {
    files: ["eleventy.config.js", "eleventy.config.mjs", "eleventy.config.cjs", ".eleventy.js"],
    load: () => import("./eleventy/index.ts"),
  },
  mdbook: { files: ["book.toml"], load: () => import("./mdbook/index.ts") },
  mkdocs: { files: ["mkdocs.yml", "mkdocs.yaml"], load: () => import("./mkdocs/index.ts") },
  starlight: {
    // The home page stands for the configuration, where the site's folder is `src/content/docs`.
    files: ["astro.config.mjs", "astro.config.ts", "astro.config.js", "astro.config.mts", "index.mdx"],
    recognises: (text) => /@astrojs\/starlight|^template:\s*["']?splash/m.test(text),
    load: () => import("./starlight/index.ts"),
  },
};
