import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchFolder, write } from "../../../packages/engine/test/site.ts";
import { COMMAND } from "../../../test/support/command.ts";

// V8 makes this number from its version and its flags.
const PRINT_FLAGS = `import { cachedDataVersionTag as tag } from "node:v8"; process.on("exit", () => console.log(tag()));`;

function flagsAtExit(cwd: string, ...args: string[]) {
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(PRINT_FLAGS)}`];
  const printed = execFileSync(process.execPath, [...preload, ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
  return printed.trim().split("\n").at(-1);
}

test("a build turns V8's inlining off, unless it has nothing to do", () => {
  const site = scratchFolder();
  write(site, { "index.md": "# Home\n" });
  const withoutInlining = flagsAtExit(site, "--no-turbo-inlining", "--eval", "0");
  expect(flagsAtExit(site, COMMAND, "check")).toBe(withoutInlining);
  expect(flagsAtExit(site, COMMAND, "produce")).toBe(withoutInlining);
  expect(flagsAtExit(site, COMMAND, "produce")).not.toBe(withoutInlining);
});

test.runIf(process.versions.node.startsWith("20."))("a build of some hundreds of files has V8 optimize later", () => {
  const site = scratchFolder();
  write(site, Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`${index}.md`, "Words.\n"])));
  const late = flagsAtExit(site, "--no-turbo-inlining", "--interrupt-budget=300000", "--eval", "0");
  expect(flagsAtExit(site, COMMAND, "produce")).toBe(late);
});

test("the rebuild of a large site collects garbage rarely, until it has work to do", () => {
  const site = scratchFolder();
  write(site, Object.fromEntries(Array.from({ length: 2500 }, (_, index) => [`static/${index}.txt`, "Words.\n"])));
  write(site, { "index.md": "# Home\n" });
  const produce = () => flagsAtExit(site, COMMAND, "produce", "--jobs", "2");
  produce();
  expect(produce()).toBe(flagsAtExit(site, "--heap-growing-percent=1500", "--eval", "0"));
  write(site, { "index.md": "# Away\n" });
  expect(produce()).toBe(flagsAtExit(site, "--no-turbo-inlining", "--eval", "0"));
});
