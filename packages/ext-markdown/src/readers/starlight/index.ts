import type { Withholding } from "@kitchensink/core";
import type { FormerRedirect } from "../../former-urls/former-urls.ts";
import { isData, textAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { gitHubId, numbered } from "../heading-ids.ts";
import { hasOurHomePage } from "../manuals/settings.ts";
import { inPlace, lacksOurArticles, outsideContent } from "../places.ts";
import type { OpenReader } from "../reader.ts";
import { basePathOf, CONTENT, readConfig, type StarlightConfig } from "./config.ts";
import { fieldsOf, translate } from "./page.ts";
import { logoOf, omissionsOf, settingsOf } from "./settings.ts";

const PAGE = /\.(?:mdx?|markdown|mdown|mkdn?|mdwn)$/i;
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|avif|mp[34]|webm|pdf)$/i;

const partial: Withholding = { reason: 'Starlight makes no page of a file whose name starts with "_"' };
const unlinked: Withholding = { reason: "Astro publishes only the assets that a page uses", publishedWhen: "linked" };
const notRun: Withholding = {
  reason: "Astro's own pages and Markdoc are not read, so these files are skipped",
  hint: `write each as Markdown or MDX in ${CONTENT}`,
  severity: "warning",
  publishedWhen: "never",
};

function hides(path: string, content: string, logo: string | undefined): Withholding | undefined {
  if (path === logo || (content && path.startsWith("public/"))) return undefined;
  if ((content && path.startsWith("src/pages/")) || path.endsWith(".mdoc")) return notRun;
  if (path.startsWith(content) && PAGE.test(path)) return /(?:^|\/)_[^/]*$/.test(path) ? partial : undefined;
  const isAsset = path.startsWith(content) || (path.startsWith("src/") && MEDIA.test(path));
  return isAsset ? unlinked : outsideContent("Starlight", [content, "public/"]);
}

function pathOf({ folders, name, index, slug, prefix }: Page, { astro }: StarlightConfig): string {
  // A `slug` is the whole path, with the language's folder.
  const written = slug && `/${slug}/`.replace(/\/+/g, "/");
  const inMount = written?.startsWith(prefix) ? written.slice(prefix.length) : written;
  const path = inMount?.replace(/\/$/, "") ?? [...folders, name].map(gitHubId).join("/");
  const format = textAt(astro, "build.format");
  const isFile = format === "file" || (format === "preserve" && !index) || (path === "404" && prefix === "/");
  return path && isFile ? `${path}.html` : `${path}/`;
}

/** Astro's `redirects`, but for those with parameters. */
function redirectsOf(config: StarlightConfig): FormerRedirect[] {
  const { redirects } = config.astro;
  const base = basePathOf(config);
  return Object.entries(isData(redirects) ? redirects : {}).flatMap(([from, target]) => {
    const to = typeof target === "string" ? target : textAt(target, "destination");
    if (!to || from.includes("[")) return [];
    const path = from.endsWith(".html") ? from : from.replace(/\/?$/, "/");
    return { path, to: to.startsWith(`${base}/`) ? to.slice(base.length) : to };
  });
}

export const open: OpenReader = (found) => {
  const config = readConfig(found);
  const content = config.isProject ? CONTENT : "";
  return {
    name: "Starlight",
    settings: () => (hasOurHomePage(found.folder) ? {} : settingsOf(config)),
    omissions: () => omissionsOf(config),
    owns: (paths) => lacksOurArticles(paths) && paths.some((path) => path.startsWith(content)),
    hides: () => (path) => hides(path, content, logoOf(config)),
    place(path) {
      if (content && path.startsWith("public/")) return `static/${path.slice("public/".length)}`;
      if (!path.startsWith(content)) return path;
      return PAGE.test(path) ? path.slice(content.length).replace(PAGE, ".md") : inPlace(path.slice(content.length));
    },
    readsUnderscored: () => true,
    fieldsOf,
    translate: (body, article) => translate(body, article, config),
    headingIds: (texts) => numbered(texts.map(gitHubId)),
    urlKeys: [],
    pathOf: (page) => pathOf(page, config),
    formerUrls: () => ({ feeds: [], listings: [], redirects: redirectsOf(config) }),
  };
};
