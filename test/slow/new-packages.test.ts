import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { CONFIG, test } from "../../apps/cli/test/command.ts";
import { workspaceRoot } from "../support/requirements.ts";

const PACKAGES = join(workspaceRoot, "node_modules");

test.for(["extension", "layout"])("a new %s builds, and passes its test", async (kind, { folder }) => {
  await folder.run("new", kind, `@me/kitchensink-${kind}-note-box`);
  folder.cwd = join(folder.path, `kitchensink-${kind}-note-box`);
  symlinkSync(PACKAGES, join(folder.cwd, "node_modules"), "junction");
  expect(folder.read("src/index.tsx")).toContain('name: "note-box"');
  expect(await folder.node("node_modules/typescript/bin/tsc")).toMatchObject({ status: 0, stdout: "" });
  expect((await folder.node("--test", "--test-reporter=tap")).stdout).toMatch(/# pass [23]\n# fail 0/);
});

test("after sync, a local plugin has its types with nothing installed", async ({ folder }) => {
  const plugin = `import { readFileSync } from "node:fs";
import { defineSectionType } from "@kitchensink/core";
import { Header } from "@kitchensink/layout-blog";
import * as v from "valibot";
import "./style.css";

export const used = [readFileSync, Header.replaceWith];
defineSectionType({ key: "a", schema: v.object({ n: v.number() }), render: ({ n }) => <b>{n.toFixed()}</b> });
defineSectionType({ key: "b", schema: v.object({ n: v.string() }), render: ({ n }) => <b>{n.toFixed()}</b> });
`;
  await folder.write({ "kitchen-sink.json": CONFIG, "plugins/mine.tsx": plugin }).run("sync");
  const { stdout } = await folder.node(join(PACKAGES, "typescript/bin/tsc"), "--pretty", "false");
  expect(stdout.match(/^\S+: error \w+/gm)).toEqual([expect.stringMatching(/^plugins\/mine\.tsx\(9,/)]);
});
