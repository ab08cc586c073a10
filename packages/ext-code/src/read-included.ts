import { posix } from "node:path";
import { decodeText, LIMITS, type LoadContext, SiteError } from "@kitchensink/core";
import { type Excerpt, type ExcerptChoice, excerptOf } from "./excerpt.ts";

export interface IncludeRequest extends ExcerptChoice {
  /** The file to read: from the folder of `from`, or from the source folder where it starts with `/` or `@/`. */
  readonly file: string;
  /** The file that names it, from the source folder. By default, the source that is loading. */
  readonly from?: string | undefined;
}

export interface Included extends Excerpt {
  /** The file that was read, from the source folder. */
  readonly source: string;
}

/**
 * Reads a file, or a part of it, as `::include` does. The source that is loading is loaded again when that file changes.
 *
 * @example
 * const { text } = readIncluded({ file: "../examples/main.rs", region: "setup" }, context);
 */
export function readIncluded(request: IncludeRequest, context: LoadContext): Included {
  const { file, from = context.source } = request;
  const isRooted = /^@?\//.test(file);
  const source = posix.join(isRooted ? "." : posix.dirname(from), file.replace(/^@?\//, ""));
  const fault = (message: string, hint: string): SiteError => new SiteError(message, { path: ["file"], hint });
  const bytes = context.readFile(source);
  if (!bytes)
    throw fault(
      `there is no file ${source} to include`,
      'name it from this file\'s folder, or from the source folder with "@/"',
    );

  const total = context.memo(readIncluded, () => ({ bytes: 0 }));
  total.bytes += bytes.length;
  if (total.bytes > LIMITS.articleBytes) {
    throw fault(
      `an article includes at most ${LIMITS.articleBytes / 2 ** 20} MiB of files`,
      "link to the file instead",
    );
  }
  const { text } = decodeText(bytes);
  if (text.includes("\0")) throw fault(`${source} is not text`, "link to it, or show it as an image");
  return { ...excerptOf(text, request, source), source };
}
