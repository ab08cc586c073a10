import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./terminal.ts";

/** Later versions of Node have a cache of their own, which the command prefers. */
const AS_NODE_20 = { "node-20.cjs": "delete module.constructor.enableCompileCache;" };
const ENV = { NODE_OPTIONS: "--require ./node-20.cjs" };
const SUM = { status: 0, out: "3\n", err: "" };

describe.skipIf(process.platform === "win32")("the command's compiled code", () => {
  test("is kept, and replaced when it is damaged, of another source or open to others", async () => {
    const { path, dhall } = folder(AS_NODE_20);
    expect(await dhall("to-json", "1 + 2", ENV)).toEqual(SUM);
    const cache = join(path, ".cache/dhall-ts");
    const file = join(cache, readdirSync(cache)[0]);
    const flipByte = (share) => () => {
      const bytes = readFileSync(file);
      bytes[Math.floor(bytes.length * share)] ^= 0xff;
      writeFileSync(file, bytes);
    };
    async function isReplacedAfter(change) {
      change();
      const before = statSync(file).mtimeMs;
      expect(await dhall("to-json", "1 + 2", ENV)).toEqual(SUM);
      return statSync(file).mtimeMs !== before;
    }
    expect(await isReplacedAfter(() => {})).toBe(false);
    expect(await isReplacedAfter(flipByte(0.01))).toBe(true);
    expect(await isReplacedAfter(flipByte(0.5))).toBe(true);
    expect(await isReplacedAfter(() => chmodSync(file, 0o666))).toBe(true);
  });

  test("is not kept with --no-cache, or where there is no room for it", async () => {
    const { path, dhall } = folder({ ...AS_NODE_20, file: "" });
    expect(await dhall("to-json --no-cache", "1 + 2", ENV)).toEqual(SUM);
    expect(await dhall("to-json", "1 + 2", { ...ENV, XDG_CACHE_HOME: join(path, "file") })).toEqual(SUM);
    expect(existsSync(join(path, ".cache"))).toBe(false);
  });
});
