import { posix } from "node:path";
import type { Withholding } from "@kitchensink/core";
import { globToRegExp } from "../globs.ts";
import { literalsAfter } from "../literals.ts";
import { inPlace, outsideContent, THEME } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { EleventySite } from "./config.ts";

const DATA_FILE = /^eleventy\.config\.\w+$|\.11tydata\.\w+$|(?:^|\/)([^/]+)\/\1\.json$/;
const TEMPLATE = /\.(?:md|markdown|cmark|html?|njk|liquid|hbs|ejs|pug|webc|11ty\.[cm]?js)$/i;
const PART_OF_A_PAGE =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|css|js|woff2?)$|(?:^|\/)(?:CNAME|robots\.txt|_redirects|_headers)$/i;

const machinery: Withholding = { reason: "Eleventy's configuration, data and output are not pages" };
const ignored: Withholding = { reason: "Eleventy ignores it, by .eleventyignore, .gitignore or its configuration" };
const uncopied: Withholding = {
  reason: "Eleventy's configuration copies these through no path that it spells out, and no page links to them",
  severity: "notice",
  publishedWhen: "linked",
};

/** Where `addPassthroughCopy` puts a file; `undefined` where none names it. */
function copiedTo(path: string, { copies, input }: EleventySite): string | undefined {
  const own = path.startsWith(input) ? path.slice(input.length) : path;
  for (const { from, to } of copies) {
    if (path === from) return to === "" ? posix.basename(path) : (to ?? own);
    if (path.startsWith(`${from}/`)) return to === undefined ? own : posix.join(to, path.slice(from.length + 1));
    if (/[*{]/.test(from) && globToRegExp(from, false).test(path)) {
      return to === undefined ? own : posix.join(to, posix.basename(path));
    }
  }
  return path.startsWith("public/") ? path.slice("public/".length) : undefined;
}

export function place(path: string, site: EleventySite): string {
  const own = path.startsWith(site.input) ? path.slice(site.input.length) : undefined;
  const copy =
    own !== undefined && TEMPLATE.test(path) && !path.startsWith("public/") ? undefined : copiedTo(path, site);
  return copy === undefined || (copy === own && own.includes("/")) ? inPlace(own ?? path) : `static/${copy}`;
}

export async function hides(
  paths: readonly string[],
  site: EleventySite,
  folder: SiteFolder,
): Promise<(path: string) => Withholding | undefined> {
  const { input, program } = site;
  const { default: ignore } = await import("ignore");
  const named = literalsAfter(/\.ignores\.add\(/g, program).filter((glob) => typeof glob === "string");
  const usesGit = !/setUseGitIgnore\(\s*false/.test(program);
  const lists = [folder.text(".eleventyignore"), usesGit ? folder.text(".gitignore") : "", named.join("\n")];
  const rulesOf = (list = "") => ignore().add(list.replace(/^(!?)\.\//gm, "$1/"));
  const [fromTop, fromInput] = [rulesOf(lists.join("\n")), rulesOf(input && folder.text(`${input}.eleventyignore`))];
  const ownFolders = [site.output, site.data].filter((own) => own && own !== input);
  const stems = new Set(paths.filter((path) => TEMPLATE.test(path)).map((path) => path.replace(/\.\w+$/, "")));
  const outside = outsideContent("Eleventy", [input, "the folders that it copies"]);

  return (path) => {
    const isCopied = copiedTo(path, site) !== undefined;
    // Ignore files name templates. What is copied is published in spite of them, as a built stylesheet must be.
    if (isCopied && !(TEMPLATE.test(path) && path.startsWith(input))) return undefined;
    if ([site.includes, site.layouts].some((own) => own !== input && own && path.startsWith(own))) return THEME;
    if (DATA_FILE.test(path) || ownFolders.some((own) => path.startsWith(own))) return machinery;
    if (path.endsWith(".json") && stems.has(path.slice(0, -".json".length))) return machinery;
    if (!path.startsWith(input)) return outside;
    if (fromTop.ignores(path) || fromInput.ignores(path.slice(input.length))) return ignored;
    return TEMPLATE.test(path) || PART_OF_A_PAGE.test(path) ? undefined : uncopied;
  };
}
