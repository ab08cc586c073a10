import { expect, test } from "vitest";
import { evaluate } from "../dist/index.js";

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

test.each([
  ["(x * 3) + 1", 20, 0n, (x) => x * 3n + 1n],
  ["(x * 3) + 1", 60, 0n, (x) => x * 3n + 1n],
  ["x * x", 12, 3n, (x) => x * x],
  ["x + 1", 40_000, LARGEST_SAFE - 30_000n, (x) => x + 1n],
  ["x + 1", 3, LARGEST_SAFE + 2n, (x) => x + 1n],
  ["x + 9007199254740993", 1, 0n, (x) => x + 9007199254740993n],
  [`((x + 1${"0".repeat(400)}) * 0) + 7`, 2, 1n, () => 7n],
  ["x + x@1", 5, 1n, (x) => x + 100n],
  ["x + y", 5, 1n, (x) => x + 10n],
  ["x + 1", 0, 4n, (x) => x + 1n],
])("a fold of %s, %d times from %d, is exact", async (body, count, start, step) => {
  let expected = start;
  for (let round = 0; round < count; round++) expected = step(expected);
  const fold = `Natural/fold ${count} Natural (\\(x : Natural) -> ${body}) ${start}`;
  expect(await evaluate(`let x = 100 let y = 10 in Natural/show (${fold})`)).toBe(String(expected));
});

test("a fold of arithmetic from an unknown number stays an expression", async () => {
  const fold = "\\(n : Natural) -> Natural/fold 2 Natural (\\(x : Natural) -> x + 1) n";
  expect(await evaluate(`let _ = assert : (${fold}) === (\\(n : Natural) -> (n + 1) + 1) in True`)).toBe(true);
});
