import { type Article, defineRenderer, type Facts, type Renderer, readText, url } from "@kitchensink/core";
import { destinationOf, isSelfContained } from "../plan/links.ts";

/** An article's facts, with each link to a source file replaced by that file's destination. */
export function resolvedFacts(article: Article): Facts {
  const { facts } = article;
  const needsNothing = (item: { readonly url: string }): boolean => isSelfContained(item.url);
  if (facts.links.every(needsNothing) && facts.images.every(needsNothing)) return facts;
  const resolve = <Item extends { readonly url: string }>(item: Item): Item => ({
    ...item,
    url: destinationOf(article, item.url),
  });
  return { ...facts, links: facts.links.map(resolve), images: facts.images.map(resolve) };
}

/** Each mark ends with the number of the heading that it comes under. */
function skylineOf({ outline, headings, images }: Facts): object[] {
  let [heading, image] = [0, 0];
  return outline.map((item) => {
    if (item === "heading") return { tag: "HeaderMark", contents: [headings[heading++]?.text, [heading]] };
    if (item === "image") return { tag: "ImageMark", contents: [url(images[image++]?.url ?? ""), [heading]] };
    return { tag: "TextualMark", contents: [item, [heading]] };
  });
}

/** `/json/NAME.cmark.json`. */
export const Analysis: Renderer<Facts> = defineRenderer("analysis", (facts: Facts) =>
  JSON.stringify({
    hashtagInfos: facts.hashtags.map((hashtagValue) => ({ hashtagValue })),
    imageInfos: facts.images.map((image) => ({ imageText: image.alt, imageURL: url(image.url) })),
    linkInfos: facts.links.map((link) => ({ linkText: link.text, linkURL: url(link.url) })),
    skyline: { skylineItems: skylineOf(facts) },
    snippetInfos: facts.snippets.map(({ code, language }) => ({
      snippetContents: readText(code),
      snippetType: language,
    })),
  }),
);
