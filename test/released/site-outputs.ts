import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** The files under a folder, sorted, with `/` between names. */
export function filesUnder(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Stylesheets, scripts and the search index: only our own pages name these, and their names may hold a digest. */
const SUPPORTING_FILE = /^(?:\w+\/)?(?:assets|theme|pagefind)\//;
const MADE_BY_THE_FIXTURE = /^(?:made|titles|sizes|swatches|own)\/.*\.(?:txt|svg)$/;

/** For each output, what the fixture's plugins put there: the whole text, or the marks that they left in a page. */
export function describeOutputs(outDir: string) {
  const files = filesUnder(outDir).filter((file) => !SUPPORTING_FILE.test(file));
  return Object.fromEntries(
    files.map((file) => {
      const text = readFileSync(join(outDir, file), "utf8");
      if (MADE_BY_THE_FIXTURE.test(file)) return [file, [text]];
      const marks = file.endsWith(".html") ? [...text.matchAll(/(?:data-mark|name="mark" content)="([^"]*)"/g)] : [];
      return [file, [...new Set(marks.map(([, mark]) => mark))].sort()];
    }),
  );
}
