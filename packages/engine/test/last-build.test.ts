import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension, pureExtension, write } from "./site.ts";

const DAY = 86_400_000;
const [TODAY, TOMORROW] = [Date.UTC(2030, 0, 1), Date.UTC(2030, 0, 2)];

const READER = `sectionTypes: [ks.defineSectionType({ key: "read", body: "text", render: (_, context) =>
  [context.readFile("../outside.txt")?.length, context.readVariable("LAST_BUILD_WORD"), context.build.vars.word].join() })]`;

const ASSET = `siteTargets: () => [{ destination: "/asset.txt", summary: {}, productionRule: ks.copy(new URL("../asset.txt", import.meta.url)) }]`;

function siteWith(local: string, files = {}) {
  const site = createSite({ "a.cmark": article("A"), "local.js": local, ...files }, { extensions: ["./local.js"] });
  write(site.root, { "asset.txt": "first" });
  const plans = async (options = {}) => "plan" in (await site.build({ now: TODAY, ...options })).timings.phases;
  return { ...site, plans };
}

type Site = ReturnType<typeof siteWith>;

test("a build in which nothing changed plans nothing, and says what the last one said", async () => {
  const site = siteWith(pureExtension(ASSET), { "b.cmark": article("B", "", { sulg: "x", layout: "other" }) });
  const first = await site.build();
  utimesSync(join(site.srcDir, "a.cmark"), 1e9, 1e9);
  const second = await site.build();
  expect(second.timings.phases).not.toHaveProperty("plan");
  expect(second.messages).toEqual([expect.stringContaining('unknown key "sulg"')]);
  expect(second).toMatchObject({ diagnostics: first.diagnostics, ok: true, articles: 2, targets: 3, written: 0 });
});

const CHANGES: Record<string, (site: Site) => unknown> = {
  "an edited source": (site) => site.edit({ "a.cmark": article("Z") }),
  "a new source": (site) => site.edit({ "b.cmark": article("B") }),
  "a deleted source": (site) => site.edit({ "a.cmark": null }),
  "a renamed source": (site) => site.edit({ "a.cmark": null, "b.cmark": article("A") }),
  "a file that was missed": (site) => write(site.root, { "outside.txt": "here" }),
  "a variable": () => void Object.assign(process.env, { LAST_BUILD_WORD: "set" }),
  "--var": () => ({ vars: { word: "given" } }),
  "--drafts": () => ({ drafts: true }),
  "a publishAt that passes": () => ({ now: TOMORROW }),
  "a clock that goes back": () => ({ now: TODAY - 2 * DAY }),
  "a file that a plugin copies": (site) => write(site.root, { "asset.txt": "second" }),
  "the configuration": (site) => site.edit({ "kitchen-sink.json": '{"extensions": ["./local.js"], "lang": "fr"}' }),
  "an edited output": (site) => write(site.outDir, { "a.html": "edited" }),
  "a deleted output": (site) => write(site.outDir, { "a.html": null }),
  "a lost manifest": (site) => write(site.cacheDir, { manifests: null }),
};

test.each(Object.entries(CHANGES))("%s is noticed after such a build", async (_name, change) => {
  onTestFinished(() => void delete process.env.LAST_BUILD_WORD);
  const site = siteWith(pureExtension(`${READER}, ${ASSET}`), {
    "reads.cmark": "=ext:read.text\n",
    "soon.cmark": article("Soon", "", { publishAt: new Date(TOMORROW).toISOString() }),
    "past.cmark": article("Past", "", { publishAt: new Date(TODAY - DAY).toISOString() }),
  });
  expect([await site.plans(), await site.plans()]).toEqual([true, false]);
  const options = change(site) ?? {};
  expect(await site.plans(options)).toBe(true);
  const cached = site.output();
  write(site.root, { www: null, cache: null });
  await site.plans(options);
  expect(cached).toEqual(site.output());
});

test("what a build with no cache wrote in between is noticed", async () => {
  const site = siteWith(pureExtension(""));
  await site.build();
  const expected = site.output();
  site.edit({ "a.cmark": article("Z") });
  await site.build({ cache: false });
  site.edit({ "a.cmark": article("A") });
  await site.build();
  expect(site.output()).toEqual(expected);
});

test("a plugin that has not promised to be pure may read what it likes while planning", async () => {
  const site = siteWith(
    extension(
      `siteTargets: () => [{ destination: "/read.txt", summary: {}, productionRule: ks.copy(readFileSync(new URL("../asset.txt", import.meta.url), "utf8")) }]`,
      'import { readFileSync } from "node:fs";',
    ),
  );
  await site.build();
  write(site.root, { "asset.txt": "second" });
  await site.build();
  expect(site.output()["read.txt"]).toBe("second");
});

const RUNS_EVERY_TIME = `siteTargets: () => [{ destination: "/f.txt", summary: {}, productionRule: () => "" }]`;
const VOLATILE = `sectionTypes: [ks.defineSectionType({ key: "url", body: "text", load: (_, context) => context.volatile() })]`;

test.each([
  ["an extension that only loads", extension(READER), {}, {}, false],
  ["slots that are not promised to be pure", extension("slots: () => ({})"), {}, {}, true],
  ["a rule that is a function", pureExtension(RUNS_EVERY_TIME), {}, {}, true],
  ["a volatile source", extension(VOLATILE), { "v.cmark": "=ext:url.text\n" }, {}, true],
  ["a broken source", extension(""), { "bad.cmark": "=ext:unknown.text\n" }, {}, true],
  ["--strict", extension(""), {}, { strict: true }, true],
  ["--clean", extension(""), {}, { clean: true }, true],
])("with %s, whether a second build plans is as it should be", async (_name, local, files, options, expected) => {
  const site = siteWith(local, files);
  await site.plans();
  expect(await site.plans(options)).toBe(expected);
});
