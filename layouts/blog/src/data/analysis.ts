import { defineRenderer, type Facts, type Renderer, readText, url } from "@kitchensink/core";
import { destinationIn, type Linking } from "../plan/links.ts";

/** Each mark ends with the number of the heading that it comes under. */
function skylineOf({ outline, headings }: Facts, imageUrls: readonly string[]): object[] {
  let [heading, image] = [0, 0];
  return outline.map((item) => {
    if (item === "heading") return { tag: "HeaderMark", contents: [headings[heading++]?.text, [heading]] };
    if (item === "image") return { tag: "ImageMark", contents: [imageUrls[image++] ?? "", [heading]] };
    return { tag: "TextualMark", contents: [item, [heading]] };
  });
}

/** `/json/NAME.cmark.json`. */
export const Analysis: Renderer<Linking> = defineRenderer("analysis", (article: Linking) => {
  const { facts } = article;
  const resolve = (item: { readonly url: string }): string => url(destinationIn(article, item.url));
  const imageUrls = facts.images.map(resolve);
  return JSON.stringify({
    hashtagInfos: facts.hashtags.map((hashtagValue) => ({ hashtagValue })),
    imageInfos: facts.images.map((image, index) => ({ imageText: image.alt, imageURL: imageUrls[index] })),
    linkInfos: facts.links.map((link) => ({ linkText: link.text, linkURL: resolve(link) })),
    skyline: { skylineItems: skylineOf(facts, imageUrls) },
    snippetInfos: facts.snippets.map(({ code, language }) => ({
      snippetContents: readText(code),
      snippetType: language,
    })),
  });
});
