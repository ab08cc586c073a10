import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { releasedPackages } from "../scripts/workspace.mjs";
import { workspaceRoot } from "./support/requirements.ts";

const folder = join(workspaceRoot, ".changeset");
const names = releasedPackages().map(({ manifest }) => manifest.name);

test("each pending changeset names packages that we release, makes no major release, and says what changed", () => {
  const malformed = readdirSync(folder).filter((file) => {
    if (!file.endsWith(".md")) return false;
    const head = /^---\n(.*?)\n---\n+\S/s.exec(readFileSync(join(folder, file), "utf8"))?.[1];
    const releases = Object.entries(parse(head ?? "") ?? {});
    return !releases.length || releases.some(([name, size]) => !names.includes(name) || !/^(minor|patch)$/.test(size));
  });
  expect(malformed).toEqual([]);
});
