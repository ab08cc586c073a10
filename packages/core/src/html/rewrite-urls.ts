import { escapeHtml } from "./escape-html.ts";
import { type HtmlAttribute, type HtmlTag, visitMarkup } from "./scan-tags.ts";

type Rewrite = (url: string, tag: string, attribute: string) => string | undefined;

const URL_ATTRIBUTES = new Set(["href", "src", "poster", "action", "formaction", "cite", "background", "xlink:href"]);

/** Steps over most tags of prose and of highlighted code, which have a class or an id at most. */
const MAY_HOLD_URL = /<(?!\/[a-z\d]+>|(?!script|style|textarea|title|xmp)[a-z\d]+(?: (?:class|id)="[^"<]*")?>)/g;

// Each has two groups: what comes before a URL, and the URL.
const WHOLE_VALUE = /^(\s*)(\S(?:.*\S)?)/gs;
const SRCSET_CANDIDATE = /((?:^|,)\s*)([^\s,](?:\S*[^\s,])?)/g;
const CSS_URL = /(\burl\(\s*["']?)((?<=")[^"]+|(?<=')[^']+|[^\s"'()]+)/gi;
const REFRESH_URL = /^([\d.\s]+[;,]\s*url\s*=\s*["']?)([^"']+)/gi;

function urlPattern(tag: HtmlTag, { name }: HtmlAttribute): RegExp | undefined {
  if (URL_ATTRIBUTES.has(name) || (name === "data" && tag.name === "object")) return WHOLE_VALUE;
  if (name === "srcset" || name === "imagesrcset") return SRCSET_CANDIDATE;
  if (name === "style") return CSS_URL;
  const isRefresh = name === "content" && tag.attributes.some((other) => other.value.toLowerCase() === "refresh");
  return isRefresh ? REFRESH_URL : undefined;
}

/** Passes each URL of each attribute to `rewrite`, decoded. Where that gives nothing new, the HTML stays as it is. */
export function rewriteUrls(html: string, rewrite: Rewrite): string {
  let result = "";
  let copied = 0;
  const visit = (tag: HtmlTag): void => {
    if (tag.name[0] === "/") return;
    for (const attribute of tag.attributes) {
      const pattern = urlPattern(tag, attribute);
      if (!pattern) continue;
      const { name, value, start, end } = attribute;
      const rewritten = value.replace(pattern, (_, before, url) => before + (rewrite(url, tag.name, name) ?? url));
      if (rewritten === value) continue;
      result += `${html.slice(copied, start + name.length)}="${escapeHtml(rewritten)}"`;
      copied = end;
    }
  };
  visitMarkup(html, visit, MAY_HOLD_URL);
  return result + html.slice(copied);
}
