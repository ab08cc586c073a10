import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const workspaceRoot = fileURLToPath(new URL("../..", import.meta.url));

/** What a test cannot run without: absent, it skips with a notice, except in CI, where it fails. */
function required(what: string, found: string | undefined) {
  if (found) return found;
  if (process.env.CI) throw new Error(`${what} is missing, and CI must run the tests that need it`);
  console.warn(`notice: skipping the tests that need ${what}`);
  return undefined;
}

/** A path in the outside test data, which is kept in a `shared` folder beside the checkout. */
export function testData(path: string) {
  const full = join(workspaceRoot, "..", "shared", path);
  return required(`the test data "${path}"`, existsSync(full) ? full : undefined);
}

export function chromiumPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  return required("Chromium", process.env.CHROMIUM ?? candidates.find(existsSync));
}
