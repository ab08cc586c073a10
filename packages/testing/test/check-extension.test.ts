import { readFileSync } from "node:fs";
import { copy, defineExtension, defineRenderer, defineSectionType, pure, rawHtml, url } from "@kitchensink/core";
import { checkExtension } from "@kitchensink/testing";
import { expect, test } from "vitest";

const files = { "a.cmark": '=base:preamble.json\n{"title": "A"}\n\n=ext:box.json\n{}\n' };
const README = new URL("../README.md", import.meta.url);

function faultsOf(members: object, load = (_text, _context) => "", wrap = (extension) => extension) {
  const box = defineSectionType({ key: "box", body: "text", load, render: (text) => text });
  const extension = wrap(defineExtension({ name: "mine", apiVersion: 1, sectionTypes: [box], ...members }));
  return checkExtension({ extension, files });
}

const targetOf = (productionRule) => ({
  siteTargets: (prefix) => [{ destination: `${prefix}made.txt`, productionRule: productionRule(), summary: {} }],
});
const readsReadme = [expect.stringMatching(/^reads: .*README\.md is read through node:fs/)];

test("passes an extension that keeps the contract", async () => {
  const members = { slots: () => ({ head: [rawHtml(`<link href="${url("/a.html")}">`)] }) };
  expect(await faultsOf(members, (_, context) => `${context.readFile("absent.txt")}`)).toEqual([]);
});

test("finds a misspelt member", async () => {
  expect(await faultsOf({ siteTarget: () => [] })).toEqual([expect.stringMatching(/^definition: .*"siteTarget"/s)]);
});

test("finds a link that lacks the base path, or has it twice", async () => {
  const faults = await faultsOf({
    slots: () => ({ head: [rawHtml(`<link href="/a"><link href="${url(url("/b"))}">`)] }),
  });
  expect(faults).toEqual([expect.stringMatching(/^links: .* to \/a:/), expect.stringMatching(/^links: .*-path\/b:/)]);
});

test("finds a target that ignores the prefix of its mount", async () => {
  const siteTargets = () => [{ destination: "/made.txt", productionRule: copy(""), summary: {} }];
  expect(await faultsOf({ siteTargets })).toEqual([expect.stringMatching(/^mounts: .*made\.txt/s)]);
});

test("finds a file that is read behind the host's back while loading, or in a listed renderer", async () => {
  expect(await faultsOf({}, () => readFileSync(README, "utf8"))).toEqual(readsReadme);
  const Text = defineRenderer("text", async () => (await import("node:fs/promises")).readFile(README));
  expect(await faultsOf({ renderers: [Text], ...targetOf(() => Text(null)) })).toEqual(readsReadme);
});

test("lets planning read a file, unless the extension says that it is pure", async () => {
  const members = targetOf(() => copy(readFileSync(README, "utf8")));
  expect(await faultsOf(members)).toEqual([]);
  expect(await faultsOf(members, undefined, pure)).toEqual(readsReadme);
});
