import { defineSectionType, SiteError } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import * as v from "valibot";
import { ID_AND_CLASS, labelOr, optionalText, outerAttributes, STYLESHEET } from "./shared-attributes.ts";
import { hostedVideo } from "./video-hosts.ts";

const SCRIPT = new URL("../assets/video.js", import.meta.url);
const ELSEWHERE = /^(?:https?:)?\/\//i;
const VIDEO_FILE = /\.(?:mp4|m4v|webm|ogv|ogg|mov|m3u8)(?:[?#]|$)/i;

const ownFile = v.optional(
  v.pipe(
    v.string(),
    v.check(
      (link) => !ELSEWHERE.test(link),
      "this would ask another host before any click\nhint: save the file in the site",
    ),
  ),
);

const schema = v.object({
  ...ID_AND_CLASS,
  src: optionalText,
  youtube: v.optional(
    v.pipe(v.string(), v.regex(/^[\w-]+$/, "expected a video's id\nhint: give a whole address as src")),
  ),
  vimeo: v.optional(
    v.pipe(v.string(), v.regex(/^\d+$/, "expected a video's number\nhint: give a whole address as src")),
  ),
  title: optionalText,
  poster: ownFile,
  /** A WebVTT file, for a video that is a file too. */
  captions: ownFile,
  /** In seconds. */
  start: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
});

/** A video that asks no other host for anything until the reader clicks. */
export const video = defineSectionType({
  key: "video",
  description: "A video player",
  schema,
  kept: false,
  fallback: true,
  assets: [STYLESHEET],
  render(data, { label, lang, useAssets }) {
    const { youtube, vimeo, poster, captions, start } = data;
    const src = data.src ?? (youtube && `https://youtu.be/${youtube}`) ?? (vimeo && `https://vimeo.com/${vimeo}`);
    const hosted = src ? hostedVideo(src, start) : undefined;
    if (!src || (!hosted && ELSEWHERE.test(src) && !VIDEO_FILE.test(src))) {
      const hint = "give src a video file, or an address on YouTube or Vimeo";
      throw new SiteError("this names no video that can be played", { path: ["src"], hint });
    }
    const title = labelOr(label, data.title);
    if (!hosted) {
      return (
        <figure {...outerAttributes(data, "ks-figure")}>
          {/* biome-ignore lint/a11y/useMediaCaption: the writer gives them, where there are any */}
          <video
            src={start ? `${src}#t=${start}` : src}
            poster={poster}
            controls
            preload={ELSEWHERE.test(src) ? "none" : "metadata"}
          >
            {captions && <track kind="captions" src={captions} srclang={lang} default />}
          </video>
          {title && <figcaption>{title}</figcaption>}
        </figure>
      );
    }
    useAssets([SCRIPT]);
    return (
      <div {...outerAttributes(data, "ks-video")}>
        <a href={hosted.page} data-player={hosted.player}>
          {poster && <img src={poster} alt="" />}
          {title && <strong>{title}</strong>} <small>{word("playOn", lang, { host: hosted.host })}</small>
        </a>
      </div>
    );
  },
});
