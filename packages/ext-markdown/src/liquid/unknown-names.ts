import type { SiteErrorDetails } from "@kitchensink/core";
import type { Liquid } from "liquidjs";
import type { ArticleToTranslate } from "../readers/reader.ts";

const UNREAD_BLOCK = String.raw`\{%-?\s*(raw|comment)\s*-?%\}(?:(?!\{%-?\s*(?:end)?\1\s*-?%\})[\s\S])*\{%-?\s*end\1\s*-?%\}`;
const TAG_OR_OUTPUT = String.raw`\{%-?\s*([\w-]+)((?:(?!\{%|%\})[\s\S])*)%\}|\{\{((?:(?!\{\{|\}\})[\s\S])*)\}\}`;
const PIECE = new RegExp(`${UNREAD_BLOCK}|${TAG_OR_OUTPUT}`, "g");
const INNER_TAGS = ["else", "elsif", "when"];

/**
 * Puts each tag that the engine lacks between `raw` marks, so that it stays as text and the rest of the page still runs.
 * Such tags, and unknown filters, get one warning for each name. `file` is given for an include.
 */
export function keepUnknownTags(text: string, engine: Liquid, article: ArticleToTranslate, file?: string): string {
  function warn(message: string, hint: string, index: number, length: number): void {
    const place: SiteErrorDetails = file
      ? { location: { file, line: text.slice(0, index).split("\n").length } }
      : { offset: article.bodyStart + index, length };
    article.context.warn(message, { hint, grouped: true, ...place });
    // The page shows it, so the page is named too.
    if (file) article.context.warn(message, { hint, grouped: true });
  }
  return text.replace(PIECE, (piece, _, name: string | undefined, ofTag = "", ofOutput = "", index: number) => {
    if (name && !INNER_TAGS.includes(name) && !Object.hasOwn(engine.tags, name.replace(/^end/, ""))) {
      const hint = "rewrite it in Markdown, or as a directive such as ::name{key=value}";
      if (!name.startsWith("end"))
        warn(`the Liquid tag "${name}" is unknown, so it stays as text`, hint, index, piece.length);
      return `{% raw %}${piece}{% endraw %}`;
    }
    const unquoted = `${ofTag}${ofOutput}`.replace(/"[^"]*"|'[^']*'/g, "");
    for (const [, filter = ""] of unquoted.matchAll(/\|\s*([a-zA-Z_]\w*)/g)) {
      if (Object.hasOwn(engine.filters, filter)) continue;
      warn(
        `the Liquid filter "${filter}" is unknown, so it changes nothing`,
        "write out its result",
        index,
        piece.length,
      );
    }
    return piece;
  });
}
