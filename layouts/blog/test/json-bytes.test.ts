import { expect, test } from "vitest";
import { JsonBytes } from "../src/data/json-bytes.ts";

test.each([0, 1, 20_000])("lists of %i items come out as JSON.stringify writes them", (length) => {
  const items = Array.from({ length }, (_, index) => [index, "é😀"]);
  const json = new JsonBytes();
  for (const start of ['{"a":[', '],"b":[']) {
    json.add(start);
    for (const item of items) json.addItem(JSON.stringify(item));
  }
  json.add("]}");
  expect(Buffer.from(json.finish()).toString()).toBe(JSON.stringify({ a: items, b: items }));
});
