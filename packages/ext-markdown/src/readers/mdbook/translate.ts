import { valueAt } from "../../metadata/read-data.ts";
import { warnerFor } from "../manuals/omissions.ts";
import { SetAside } from "../manuals/set-aside.ts";
import { markFormulas } from "../math.ts";
import type { ArticleToTranslate } from "../reader.ts";
import { withoutHiddenLines } from "./hidden-lines.ts";
import { expandIncludes } from "./includes.ts";
import { listingsAsFigures } from "./listings.ts";

const ANCHORS_THEN_HEADING = /^((?:\s|<!--(?:(?!-->).)*-->|<a (?:id|name)="[^"]*"><\/a>)*\n)(#{1,6} .*\n)/s;

/** Books keep a chapter's former anchors above its title, and only a heading that opens a page is drawn as its title. */
function titleFirst(text: string): string {
  const [, anchors = "", rest = ""] = ANCHORS_THEN_HEADING.exec(text) ?? [];
  if (!anchors.includes("<a ")) return text;
  const heading = rest.slice(0, rest.indexOf("\n") + 1);
  return heading + anchors + text.slice(anchors.length + heading.length);
}

/** A chapter in our syntax. */
export function translate(body: string, article: ArticleToTranslate, config: unknown): string {
  const { context } = article;
  markFormulas(article);
  const expanded = expandIncludes(body, context.source, context, warnerFor(body, article));
  const aside = new SetAside();
  const prose = aside.code(expanded, (fence) =>
    withoutHiddenLines(fence, valueAt(config, "output.html.code.hidelines")),
  );
  const hasListings = valueAt(config, "preprocessor.trpl-listing") !== undefined;
  return titleFirst(aside.restore(hasListings ? listingsAsFigures(prose, aside) : prose));
}
