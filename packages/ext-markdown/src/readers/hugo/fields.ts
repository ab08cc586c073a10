import { posix } from "node:path";
import type { ArticleDate, ArticleFields, Withholding } from "@kitchensink/core";
import { dateAt, dateIn } from "../../metadata/dates.ts";
import type { Keys } from "../../metadata/keys.ts";
import { listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { inZone, namesZone } from "../../metadata/time-zones.ts";
import type { Page } from "../../urls/file-name.ts";
import { type HugoSite, taxonomiesOf } from "./config.ts";
import { languagePrefix } from "./urls.ts";

/** Where Hugo looks for each date, unless its `frontmatter` setting says otherwise. */
const DATE_KEYS = {
  date: ["date", "publishdate", "pubdate", "published", "lastmod", "modified"],
  publishdate: ["publishdate", "pubdate", "published", "date"],
  expirydate: ["expirydate", "unpublishdate"],
};

const unrendered: Withholding = { reason: "its front matter tells Hugo not to render it", publishedWhen: "never" };
const unusedResource: Withholding = { reason: 'its bundle sets "publishResources" to false, and no page links to it' };

function findDate(kind: keyof typeof DATE_KEYS, keys: Keys, fileName: string, site: HugoSite): ArticleDate | undefined {
  const configured = listAt(site.config, `frontmatter.${kind}`).map((name) => String(name).toLowerCase());
  const names = configured.flatMap((name) => (name === ":default" ? DATE_KEYS[kind] : name));
  const timeZone = textAt(site.config, "timezone");
  for (const name of names.length > 0 ? names : DATE_KEYS[kind]) {
    const written = name === ":filename" ? fileName : keys.peek(name);
    if (typeof written !== "string") continue;
    const date = name === ":filename" ? dateIn(fileName) : dateAt(keys, name);
    if (date) return timeZone && !namesZone(written) ? inZone(date, timeZone) : date;
  }
  return undefined;
}

export function dateOf(keys: Keys, fileName: string, site: HugoSite): ArticleDate | undefined {
  return findDate("date", keys, fileName, site);
}

/** An alias is under the page's language, and one that is not from the root starts beside the page. */
function aliasesOf(page: Page, { url = "/", aliases = [] }: ArticleFields, site: HugoSite): string[] {
  const meant = aliases.map((alias) => {
    const start = alias.startsWith("/") ? languagePrefix(page, site) : posix.dirname(url);
    return posix.join(page.prefix, posix.join("/", start, alias));
  });
  // Release 1.0 took every alias from the root, and its URLs must still lead here.
  return [...meant, ...aliases.filter((alias) => !alias.includes(".."))];
}

export function fieldsOf(page: Page, fields: ArticleFields, site: HugoSite): ArticleFields {
  const { keys, name, index } = page;
  const option = (key: string): unknown => valueAt(keys.peek("build") ?? keys.peek("_build"), key);
  const isUnrendered = keys.flag("headless") || [false, "never", "link"].includes(option("render") as string);
  const keepsResources = option("publishresources") !== false;
  const terms = taxonomiesOf(site).map((name) => [name, keys.peek(name) ?? valueAt(keys.peek("params"), name)]);
  const ownDate = keys.peek("publishat") === undefined ? undefined : fields.publishAt;
  return {
    publishAt: ownDate ?? (site.isOn("buildfuture") ? undefined : findDate("publishdate", keys, name, site)?.instant),
    expiresAt: site.isOn("buildexpired")
      ? undefined
      : (findDate("expirydate", keys, name, site)?.instant ?? fields.expiresAt),
    withheld: isUnrendered ? unrendered : fields.withheld,
    // Hugo publishes the files of a headless bundle, and not those of a draft section.
    bundle: isUnrendered
      ? !keepsResources && index !== undefined
      : fields.bundle || (index && name !== "" && fields.status === "Draft"),
    withheldUnlinked: keepsResources ? undefined : unusedResource,
    aliases: aliasesOf(page, fields, site),
    layout: [false, "never"].includes(option("list") as string) && !fields.layout ? "page" : fields.layout,
    params: Object.fromEntries(terms.filter(([, names]) => names !== undefined)),
  };
}
