import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND } from "./support/command.ts";
import { testData } from "./support/requirements.ts";

const reference = testData("reference-site") ?? "";

test.skipIf(!reference)("the original KitchenSink's manual builds unchanged, to what the original published", () => {
  const folder = mkdtempSync(join(tmpdir(), "kitchen-sink-reference-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  // Its generators call the network. Staging puts stand-ins for their programs in `bin`.
  execFileSync(join(reference, "stage"), [folder]);
  const env = { ...process.env, PATH: join(folder, "bin") + delimiter + process.env.PATH };
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });

  const build = node(COMMAND, "produce", "--srcDir", "website-src", "--outDir", "www");
  expect(build.status, build.stderr).toBe(0);
  expect(node(join(reference, "compare.mjs"), "www").stdout).toBe("366 passed, 0 failed\n");
});
