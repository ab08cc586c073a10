import { decodeText, LIMITS, type LoadContext, SiteError } from "@kitchensink/core";

/** The text of a file that a page includes, by its path from the source folder. `undefined` where there is none. */
export function readIncludedFile(source: string, context: LoadContext): string | undefined {
  const bytes = context.readFile(source);
  if (!bytes) return undefined;
  // Files that include each other several times grow fast, and even an empty one costs a read.
  const total = context.memo(readIncludedFile, () => ({ bytes: 0 }));
  total.bytes += Math.max(bytes.length, 4096);
  if (total.bytes > LIMITS.articleBytes) {
    const message = `an article includes at most ${LIMITS.articleBytes / 2 ** 20} MiB of files`;
    throw new SiteError(message, { hint: `link to ${source} instead` });
  }
  return decodeText(bytes).text.replace(/\n$/, "");
}
