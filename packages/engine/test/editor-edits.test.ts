import { join } from "node:path";
import { openEditorSite } from "@kitchensink/engine/editor";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

const BODY = "First.\n\n## Part\n\nMore.";

async function openArticle(files = {}, config = {}) {
  const { options } = createSite(
    { "a.cmark": article("A", BODY), "b.cmark": article("B", "## There"), ...files },
    config,
  );
  const unsaved = new Map<string, string>();
  const site = await openEditorSite({ ...options, unsaved });
  onTestFinished(() => site.close());
  const path = join(options.srcDir, "a.cmark");
  /** What the last plan says of the text, whether that planned the site, and what the next plan says. */
  return async (text: string) => {
    const [mount] = site.mounts();
    unsaved.set(path, text);
    const early = await site.diagnoseEdits([path], ["a.cmark"]);
    const isPlanKept = site.mounts()[0] === mount;
    await site.refresh([path]);
    return { early, isPlanKept, isPlanNew: site.mounts()[0] !== mount, late: await site.diagnose(["a.cmark"]) };
  };
}

test.each([
  ["[x](/gone.html)", "leads to nothing"],
  ["[x](gone.cmark)", "leads to nothing"],
  ["[x](b.cmark#their) [y](b.cmark#there)", "names an anchor"],
  ["[x](#parts) [y](#part)", "names an anchor"],
  ["\n=base:topic.json\n{", "JSON"],
])("an edit of prose gets the next plan's diagnostics from the last one: %j", async (added, message) => {
  const type = await openArticle();
  const broken = await type(article("A", `${BODY}\n${added}`));
  expect(broken.late.map((one) => one.message)).toEqual([expect.stringContaining(message)]);
  expect(broken).toMatchObject({ early: broken.late, isPlanKept: true, isPlanNew: true });
  expect(await type(article("A", `${BODY} Mended.`))).toMatchObject({ early: [], late: [] });
});

test.each([
  ["a heading", article("A", `${BODY}\n\n## Another`)],
  ["a hashtag", article("A", `${BODY} #wombats`)],
  ["an image", article("A", `${BODY} ![A wombat](/wombat.png)`)],
  ["the title", article("Z", BODY)],
  ["the URL", article("A", BODY, { slug: "z" })],
])("an edit of %s waits for the next plan", async (_, text) => {
  const type = await openArticle();
  expect(await type(text)).toMatchObject({ early: undefined, isPlanNew: true });
});

test("an edit waits for the next plan where a plugin has something to say of the file", async () => {
  const picky = extension(
    'check: () => [{ severity: "notice", message: "too short", location: { file: "a.cmark", line: 6 } }]',
  );
  const type = await openArticle({ "picky.js": picky }, { extensions: ["./picky.js"] });
  expect(await type(article("A", `${BODY} Longer.`))).toMatchObject({
    early: undefined,
    late: [{ message: "too short" }],
  });
});
