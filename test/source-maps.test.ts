import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspaceRoot } from "./support/requirements.ts";

test("a stack trace through a joined module leads to the source file", () => {
  const script = 'import { settings } from "@kitchensink/core"; settings();';
  const { stderr } = spawnSync(process.execPath, ["--enable-source-maps", "--input-type=module", "-e", script], {
    cwd: join(workspaceRoot, "apps/cli"),
    encoding: "utf8",
  });
  expect(stderr).toMatch(/at requireEnvironment \(.*core[/\\]src[/\\]environment\.ts:\d+:\d+\)/);
});
