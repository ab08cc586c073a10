import { expect, onTestFinished, test, vi } from "vitest";
import { Stopwatch } from "../src/stopwatch.ts";
import { article, createSite, extension } from "./site.ts";

/** A clock that moves only when it is told to. */
function handClock() {
  let now = 0;
  const spy = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());
  return (milliseconds: number) => {
    now += milliseconds;
  };
}

test("a span that ends before a later one is not charged afterwards", async () => {
  const [tick, stopwatch] = [handClock(), new Stopwatch()];
  const ends: (() => void)[] = [];
  const spans = ["first", "second"].map((name) => {
    const span = stopwatch.time(name, () => new Promise<void>((end) => ends.push(end)));
    tick(1);
    return span;
  });
  for (const [index, end] of ends.entries()) {
    end();
    await spans[index];
    tick(10);
  }
  stopwatch.time("third", () => tick(100));
  expect(stopwatch.take()).toEqual({ first: 1, second: 11, third: 100 });
});

test("a file type that passes a file on is not charged for the reading of it", async () => {
  const tick = handClock();
  Object.assign(globalThis, { tick });
  const passing = extension(
    `fileTypes: [ks.defineFileType({ name: "passing", priority: 5, matches: (path) => path.endsWith(".cmark"), split: () => globalThis.tick(3) })]`,
  );
  const site = createSite({ "a.cmark": article("A"), "passing.js": passing }, { extensions: ["./passing.js"] });
  const decode = TextDecoder.prototype.decode;
  const slow = vi.spyOn(TextDecoder.prototype, "decode").mockImplementation(function (this: TextDecoder, ...args) {
    tick(1000);
    return decode.apply(this, args);
  });
  onTestFinished(() => slow.mockRestore());
  const { timings } = await site.build({ timings: true });
  expect(timings.phases.load).toBeGreaterThan(1000);
  expect(timings.plugins["./passing.js"]).toBe(3);
});
