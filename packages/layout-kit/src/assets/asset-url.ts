import { encodePath } from "@kitchensink/core";

const FAMILIES = [
  { kind: "image", folder: "/images/", endings: "jpg jpeg png svg gif webp avif ico" },
  { kind: "video", folder: "/videos/", endings: "webm mp4" },
  { kind: "audio", folder: "/audios/", endings: "ogg mp3 wav midi flac" },
  { kind: "document", folder: "/docs/", endings: "pdf" },
  { kind: "css", folder: "/css/", endings: "css" },
  { kind: "js", folder: "/js/", endings: "js" },
  { kind: "font", folder: "/webfonts/", endings: "ttf woff2 woff otf" },
  { kind: "raw", folder: "/raw/", endings: "txt csv json dhall" },
  { kind: "html", folder: "/", endings: "html" },
] as const;

type Family = (typeof FAMILIES)[number];

const FAMILY_BY_ENDING = new Map<string, Family>(
  FAMILIES.flatMap((family) => family.endings.split(" ").map((ending) => [`.${ending}`, family] as const)),
);

/** Files that hosts and crawlers look for by name. */
export const ROOT_FILE = /^(?:robots\.txt|CNAME|\.nojekyll|_headers|_redirects|\.well-known(?:\/[^./][^/]*)+)$/i;
export const STATIC_FOLDER = /^static\//i;

function familyOf(path: string): Family | undefined {
  return FAMILY_BY_ENDING.get(path.slice(path.lastIndexOf(".")).toLowerCase());
}

/** What a file is by its ending, such as `image` or `css`. */
export function assetKind(path: string): Family["kind"] | undefined {
  return familyOf(path)?.kind;
}

/** Where a file is published inside its mount, by its path from the mount's folder; `undefined` where it is not. */
export function assetUrl(path: string): string | undefined {
  if (path.includes("/") || ROOT_FILE.test(path)) return `/${encodePath(path.replace(STATIC_FOLDER, ""))}`;
  const family = familyOf(path);
  return family && family.folder + encodePath(path);
}
