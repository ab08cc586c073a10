import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { COMMAND } from "../support/command.ts";
import { RELEASE } from "./release.ts";
import { describeOutputs, filesUnder } from "./site-outputs.ts";

const folder = mkdtempSync(join(tmpdir(), "kitchen-sink-released-"));
const released = JSON.parse(readFileSync(join(RELEASE, "outputs.json"), "utf8"));
const run = (...args: string[]) =>
  promisify(execFile)(process.execPath, [COMMAND, ...args, "--srcDir", "site"], { cwd: folder });
let outputs: ReturnType<typeof describeOutputs>;
let printed: string;

beforeAll(async () => {
  cpSync(join(RELEASE, "site"), join(folder, "site"), { recursive: true });
  cpSync(join(RELEASE, "left-behind/www"), join(folder, "www"), { recursive: true });
  cpSync(join(RELEASE, "left-behind/cache"), join(folder, ".kitchen-sink"), { recursive: true });
  writeFileSync(join(folder, "www/by-the-owner.txt"), "");
  printed = (await run("produce", "--outDir", "www")).stderr;
  outputs = describeOutputs(join(folder, "www"));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("what was frozen at the release has not been edited", () => {
  const hash = createHash("sha256");
  for (const file of filesUnder(RELEASE)) hash.update(`${file}\0`).update(readFileSync(join(RELEASE, file)));
  // Users cannot edit their sites to suit us. Where another test here fails, mend the product.
  expect(hash.digest("hex")).toBe("aa74d430614af5856128119645b0280c1e814550d35f6d4902ef474faf1b1439");
});

test("a site of the first release builds with no warning, to the same pages and with every other URL", () => {
  const pagesOf = (files: object) => Object.keys(files).filter((file) => file.endsWith(".html"));
  expect(printed).not.toMatch(/^(?:warning|error)/m);
  expect(pagesOf(outputs)).toEqual(pagesOf(released));
  expect(Object.keys(released).filter((file) => !(file in outputs))).toEqual([]);
});

test("each member of its plugins has the effect that it had", () => {
  expect(Object.fromEntries(Object.keys(released).map((file) => [file, outputs[file]]))).toEqual(released);
});

test("the stale outputs that the first release's manifest lists are removed, and the owner's file stays", () => {
  const stale = filesUnder(join(RELEASE, "left-behind/www"));
  expect(stale).toHaveLength(3);
  expect(stale.filter((file) => file in outputs)).toEqual([]);
  expect(Object.keys(outputs)).toContain("by-the-owner.txt");
});

test("it passes `check`, which calls its extension", async () => {
  expect((await run("check")).stderr).toContain("the frozen check ran");
});
