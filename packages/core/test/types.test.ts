import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL("fixtures/types/", import.meta.url));

test("the compiler refuses each misuse of the plugin API, and nothing else", () => {
  const lines = readFileSync(`${folder}layout.tsx`, "utf8").split("\n");
  const marked = lines.flatMap((line, index) => (line.includes("// refused") ? [index + 1] : []));
  const { stdout } = spawnSync("npx", ["--no", "--", "tsc", "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
    shell: true,
  });
  const refused = [...stdout.matchAll(/^layout\.tsx\((\d+),/gm)].map((found) => Number(found[1]));
  expect(marked).toHaveLength(10);
  expect(refused).toEqual(marked);
});
