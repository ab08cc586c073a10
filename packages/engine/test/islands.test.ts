import { scanTags } from "@kitchensink/core";
import { expect, test } from "vitest";
import { article, createSite, type Files, pureExtension } from "./site.ts";

const VIEW = 'const view = new URL("./view.tsx", import.meta.url); import * as v from "valibot";';
const SECTION = 'sectionTypes: [ks.defineSectionType({ key: "live", schema: v.looseObject({}), island: view })]';
const SHOWS_PROPS = "export default (props) => <i>{JSON.stringify(props)}</i>;";

function siteWith(members: string, files: Files, preamble = "") {
  const all = { "local.tsx": pureExtension(members, VIEW + preamble), "view.tsx": SHOWS_PROPS, ...files };
  return createSite(all, { extensions: ["./local.tsx"] });
}

const scriptsOf = (page: string) => page.match(/<script[^>]*>/g) ?? [];

test("a section's island is drawn at build time, and only its page loads a script", async () => {
  const site = siteWith(SECTION, {
    "a.cmark": article("A", "::live{n=1}\n\nIn :live{n=2} line."),
    "b.cmark": article("B"),
  });
  expect((await site.build()).messages).toEqual([]);
  const { "a.html": page, "b.html": other } = site.output();
  expect(page).toMatch(/<div data-island="view-\w+" data-props="[^"]*"><i>\{&quot;n&quot;:1\}<\/i><\/div>/);
  expect(page).toMatch(/In <span data-island=.*2\}<\/i><\/span> line/);
  expect([scriptsOf(page).length, scriptsOf(other).length]).toEqual([1, 0]);
});

test("props stay data, whatever their names and their text", async () => {
  const data = { key: "C", ref: "x", text: `</script><!-- "'&amp; <a href="/a.cmark"> $& \u2028` };
  const site = siteWith(SECTION, { "a.cmark": `=ext:live.json\n${JSON.stringify(data)}` });
  expect((await site.build()).messages).toEqual([]);
  const tags = scanTags(Buffer.from(site.output()["a.html"], "latin1").toString());
  const props = tags.flatMap(({ attributes }) => attributes).find(({ name }) => name === "data-props");
  expect(JSON.parse(props.value)).toEqual(data);
  expect(site.output()["a.html"]).toContain("<i>{&quot;key&quot;:&quot;C&quot;,&quot;ref&quot;");
});

test("a listed island is drawn by workers too, and linked from the pages that show it", async () => {
  const posts = Object.fromEntries(Array.from({ length: 4 }, (_, n) => [`p${n}.cmark`, article(`P${n}`)]));
  const site = siteWith(
    `islands: [view], renderers: [Page], siteTargets: () => Array.from({ length: 12 }, (_, n) =>
       ({ destination: "/x" + n + ".html", summary: {}, productionRule: Page({ n }) }))`,
    posts,
    // Costly targets start a worker sooner, and the pause leaves some for it.
    `const Page = ks.defineRenderer("page", async ({ n }) => {
       const { isMainThread } = await import("node:worker_threads");
       const { existsSync, writeFileSync } = await import("node:fs");
       const flag = new URL("../worker-ran", import.meta.url);
       if (!isMainThread) writeFileSync(flag, "");
       while (!existsSync(flag)) await new Promise((done) => setTimeout(done, 20));
       return <html><head></head><body><ks.Island of={view} props={{ n }} /></body></html>;
     }, { costly: true });`,
  );
  expect((await site.build({ jobs: 2 })).messages).toEqual([]);
  const pages = Object.entries(site.output()).filter(([file]) => file.startsWith("x"));
  expect(pages.map(([, page]) => /<head><script.*<\/head>.*<i>/.test(page))).toEqual(Array(12).fill(true));
  expect(scriptsOf(site.output()["p0.html"])).toEqual([]);
});

test("an island that uses React's API leaves other pages as they are", async () => {
  const plain =
    'ks.defineSectionType({ key: "plain", body: "text", render: () => <p style={{ top: 1 }} className="a" /> })';
  const members = SECTION.replace("[ks.", `[${plain}, ks.`);
  const files = { "z.cmark": "=ext:plain.txt\n" };
  const [alone, beside] = [
    siteWith(members, files),
    siteWith(members, {
      ...files,
      "a.cmark": article("A", "::live"),
      "view.tsx": 'import { memo } from "react"; export default memo(() => <i>React</i>);',
    }),
  ];
  await alone.build();
  expect((await beside.build()).messages).toEqual([]);
  expect(beside.output()["a.html"]).toContain("<i>React</i>");
  expect(beside.output()["z.html"]).toBe(alone.output()["z.html"]);
});

test.each([
  ["export default () => <i>{window.name}</i>;", SECTION, /window is not defined/, /view\.tsx:1:/],
  ["export const other = 1;", SECTION, /No matching export in "view.tsx" for import "default"/, undefined],
  [
    SHOWS_PROPS,
    SECTION.replace("island:", "load: () => ({ at: new Date(0) }), island:"),
    /a\.cmark:\d+.*cannot hold "at" \(Date\)/,
    /pass text/,
  ],
  [
    SHOWS_PROPS,
    `${SECTION}, slots: () => ({ head: <ks.Island of={view} /> })`,
    /no plugin lists the island view\.tsx/,
    /"islands"/,
  ],
])("reports %s with %s", async (view, members, message, hint) => {
  const site = siteWith(members, { "a.cmark": article("A", "::live"), "view.tsx": view });
  const { messages, diagnostics } = await site.build();
  expect(messages).toEqual([expect.stringMatching(message)]);
  if (hint) expect(diagnostics[0].hint).toMatch(hint);
});
