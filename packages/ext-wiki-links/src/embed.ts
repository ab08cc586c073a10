import type { StateInline } from "@kitchensink/commonmark";
import { escapeHtml, referenceHref } from "@kitchensink/core";

const IMAGE = /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i;
const AUDIO = /\.(?:flac|m4a|mp3|oga|ogg|opus|wav)$/i;
const VIDEO = /\.(?:mov|mp4|ogv|webm)$/i;

/** A label ends with a size, as in `300`, `300x200` or `A cat|300`, or has none. */
const TEXT_AND_SIZE = /^(.*?)(?:(?:^|\\?\|)\s*(\d+)(?:x(\d+))?)?$/s;

/** Shows the image, the sound or the video that `![[name|label]]` names. False for any other kind of file. */
export function embed(state: StateInline, name: string, label = ""): boolean {
  const [, text, width, height] = TEXT_AND_SIZE.exec(label) ?? [];
  const src = referenceHref({ page: name });
  const description = text?.trim() || name;
  if (IMAGE.test(name)) {
    const image = state.push("image", "img", 0);
    for (const [attribute, value] of Object.entries({ src, alt: description, width, height })) {
      if (value) image.attrSet(attribute, value);
    }
    image.children = [Object.assign(new state.Token("text", "", 0), { content: description })];
    return true;
  }
  const player = (AUDIO.test(name) && "audio") || (VIDEO.test(name) && "video");
  if (!player) return false;
  const size = width ? ` width="${width}"` : "";
  const link = `<a href="${src}">${escapeHtml(description)}</a>`;
  state.push("html_inline", "", 0).content =
    `<${player} src="${src}"${size} aria-label="${escapeHtml(description)}" controls preload="metadata">${link}</${player}>`;
  return true;
}
