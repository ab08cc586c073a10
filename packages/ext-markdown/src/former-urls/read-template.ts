import { decodePath, type LoadContext, SiteError } from "@kitchensink/core";
import { readFrontMatter } from "../metadata/front-matter.ts";
import { readerNamed } from "../readers/find-reader.ts";
import { markdownSettings } from "../settings.ts";
import { toUrl } from "../urls/article-url.ts";
import { readFileName } from "../urls/file-name.ts";
import type { FormerTemplate } from "./former-template.ts";

const LOOP =
  /\{%-?\s*(?:for\s[^%]*?\bin|assign\s[^%]*?=|set\s[^%]*?=)\s*(?:site\.(?!data\b)|paginator\.|collections\b\.?)([\w.]*)/;
const TERM_FOLDER = /permalink[\s\S]{0,400}?["'`\s]\/?([\w/-]+\/)(?:\{\{|\$\{)/;

function kindOf(text: string, path: string, subject: string | undefined): FormerTemplate["makes"] {
  if (/<(?:urlset|sitemapindex)\b/.test(text)) return "nothing";
  if (/<feed\b/.test(text)) return "atom";
  if (/<rss\b/.test(text)) return "rss";
  if (text.includes("jsonfeed.org")) return "json";
  if (/\bdata\s*:\s*["']?collections["']?\s*[,\n]/.test(text) && TERM_FOLDER.test(text)) return "term-pages";
  if (subject === undefined || !/(?:\/|\.html)$/.test(path)) return "unknown";
  return /^(?:tags|categories|)$/.test(subject) ? "terms" : "listing";
}

/** `written` is the template's path in a site of ours. */
export async function readTemplate(text: string, written: string, context: LoadContext): Promise<FormerTemplate> {
  const { keys } = await readFrontMatter(text, () => {}).catch((error) => {
    if (error instanceof SiteError) return readFrontMatter("", () => {});
    throw error;
  });
  const file = readFileName(written);
  const permalink = String(keys.peek("permalink") ?? "");
  const output = written.replace(/\.(?:njk|liquid)$/, "");
  const { reader } = (await readerNamed(markdownSettings.read(context.settings).permalink, context.readFile)) ?? {};
  const title = keys.text("title") ?? file.name;
  const ofPage = reader?.pathOf({ ...file, keys, title, slug: undefined, date: undefined, prefix: "/" }) ?? output;
  const meant = /^[^{]+$/.test(permalink) ? permalink : /\.(?!html?$)\w+$/.test(output) ? output : ofPage;
  const path = decodePath(toUrl(meant, /\.\w+$/.test(meant)));
  const subject = LOOP.exec(text)?.[1] ?? /\bdata\s*:\s*["']?collections\.(\w+)/.exec(text)?.[1];
  const isHidden = keys.peek("published") === false || keys.peek("draft") === true || keys.peek("permalink") === false;
  const makes = isHidden ? "nothing" : kindOf(text, path, subject);
  return {
    makes,
    path: makes === "term-pages" ? `/${TERM_FOLDER.exec(text)?.[1]}` : path,
    title,
    subject: subject ?? "posts",
    usesPostId: /<(?:id|guid)\b[^<]*\w\.id\b/.test(text),
  };
}
