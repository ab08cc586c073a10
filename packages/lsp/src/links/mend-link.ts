import { posix } from "node:path";
import { decodePath, encodePath } from "@kitchensink/core";

/** The names of one source, none of them percent-encoded. */
export interface Names {
  /** Its path from the source folder. */
  readonly source: string;
  /** Its path from its mount's folder. */
  readonly path: string;
  /** Its destination, where it is published. */
  readonly url: string | undefined;
}

export interface Move {
  readonly before: Names;
  readonly after: Names;
}

/** One way of writing a link to `to` in the file `from`. */
type Style = (from: Names, to: Names) => string | undefined;

const relative = (from: string, to: string): string => posix.relative(posix.dirname(`/${from}`), `/${to}`);

function relativeUrl({ url: from }: Names, to: string | undefined): string | undefined {
  if (from === undefined || to === undefined) return undefined;
  const path = posix.relative(from.replace(/[^/]*$/, ""), to);
  return to.endsWith("/") ? `${path || "."}/` : path;
}

/** Hosts answer each of these with the same page. */
const URL_SPELLINGS: readonly ((url: string) => string)[] = [
  (url) => url,
  (url) => url.replace(/(?<=\/)index\.html$/, ""),
  (url) => url.replace(/\/$/, "/index.html"),
  (url) => url.replace(/\.html$|(?<=.)\/$/, ""),
];

/** In the order in which a build tries them: from the root a URL comes first, and otherwise a source's path. */
const STYLES: readonly Style[] = [
  ...URL_SPELLINGS.map(
    (spell): Style =>
      (_, { url }) =>
        url && spell(url),
  ),
  (from, to) => relative(from.source, to.source),
  (from, to) => relative(from.path, to.path),
  ...["/", "@/"].flatMap((root): Style[] => [(_, to) => root + to.source, (_, to) => root + to.path]),
  ...URL_SPELLINGS.map(
    (spell): Style =>
      (from, { url }) =>
        relativeUrl(from, url && spell(url)),
  ),
  (_, to) => to.source,
];

/** The same path in the same style, once either end has moved; `undefined` where it is in no style that we know. */
export function mendPath(path: string, from: Move, to: Move): string | undefined {
  const plain = posix.normalize(path.normalize("NFC"));
  const style = STYLES.find(
    (write) => posix.normalize(write(from.before, to.before)?.normalize("NFC") ?? "\0") === plain,
  );
  const mended = style?.(from.after, to.after);
  if (mended === undefined || mended === style?.(from.before, to.before)) return undefined;
  return path.startsWith("./") && !mended.startsWith(".") ? `./${mended}` : mended;
}

/** Encodes only what would end a link, so that a name in any script stays readable. */
export function encodeForLink(path: string): string {
  return path.replace(/[ ()<>"%?#]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** As `mendPath`, for a link. Its query and its anchor stay, and so does its writer's habit of encoding or not. */
export function mendLink(link: string, from: Move, to: Move): string | undefined {
  const end = link.search(/[?#]|$/);
  const written = link.slice(0, end);
  const mended = written === "" ? undefined : mendPath(decodePath(written), from, to);
  if (mended === undefined) return undefined;
  const encoded = /%[89a-f]/i.test(written) ? encodePath(mended).replace(/^%40/, "@") : encodeForLink(mended);
  return encoded + link.slice(end);
}
