import * as v from "valibot";
import { expect, test } from "vitest";
import { isPure } from "../src/host.ts";
import { defineLayout, extendLayout, pure } from "../src/index.ts";

const plain = defineLayout({ name: "plain", metaSchema: v.object({}), extraSectionTypes: [], siteTargets: () => [] });
const promised = pure(plain);

test("a promise to be pure binds neither the original nor a copy", () => {
  expect([promised, plain, { ...promised }].map(isPure)).toEqual([true, false, false]);
});

test("an extended layout stays pure only while it plans as its base does", () => {
  expect(isPure(extendLayout(promised, { components: [] }))).toBe(true);
  expect(isPure(extendLayout(plain, { components: [] }))).toBe(false);
  const changes = [{ addTargets: () => [] }, { dropTargets: () => false }, { articleLayouts: { own: () => () => "" } }];
  expect(changes.map((change) => isPure(extendLayout(promised, change)))).toEqual([false, false, false]);
});
