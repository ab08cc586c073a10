import { escapeHtml } from "./escape-html.ts";
import { type HtmlTag, RAW_TEXT_ELEMENTS, visitMarkup } from "./scan-tags.ts";
import { mapAttributeUrls } from "./url-attributes.ts";

type Rewrite = (url: string, tag: string, attribute: string) => string | undefined;

/** Steps over most tags of prose and of highlighted code, which have a class or an id at most. */
const MAY_HOLD_URL = new RegExp(
  String.raw`<(?!/[a-z\d]+>|(?!${RAW_TEXT_ELEMENTS.join("|")})[a-z\d]+(?: (?:class|id)="[^"<]*")?>)`,
  "g",
);

/** Passes each URL of each attribute to `rewrite`, decoded. Where that gives nothing new, the HTML stays as it is. */
export function rewriteUrls(html: string, rewrite: Rewrite): string {
  let result = "";
  let copied = 0;
  const visit = (tag: HtmlTag): void => {
    if (tag.name[0] === "/") return;
    for (const attribute of tag.attributes) {
      const { name, value, start, end } = attribute;
      const rewritten = mapAttributeUrls(tag, attribute, (url) => rewrite(url, tag.name, name));
      if (rewritten === value) continue;
      result += `${html.slice(copied, start + name.length)}="${escapeHtml(rewritten)}"`;
      copied = end;
    }
  };
  visitMarkup(html, visit, MAY_HOLD_URL);
  return result + html.slice(copied);
}
