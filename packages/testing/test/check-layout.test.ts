import { readFileSync } from "node:fs";
import {
  type Article,
  defineLayout,
  defineRenderer,
  pure,
  renderFlow,
  SLOT_NAMES,
  type Slots,
} from "@kitchensink/core";
import { checkLayout } from "@kitchensink/testing";
import * as v from "valibot";
import { expect, test } from "vitest";

const drawAll = (slots: Slots) => SLOT_NAMES.map((name) => renderFlow(slots[name])).join("");

function layoutOf({
  draw = drawAll,
  destination = (article: Article) => article.url,
  onPlan = (_articles: readonly Article[]) => {},
}) {
  const Page = defineRenderer("page", ({ slots }: { slots: Slots }) => draw(slots));
  return defineLayout({
    name: "under-test",
    metaSchema: v.object({}),
    extraSectionTypes: [],
    renderers: [Page],
    siteTargets(_prefix, _meta, { articles }) {
      onPlan(articles);
      return articles.map((article) => ({
        destination: destination(article),
        productionRule: Page({ slots: article.slots }),
        summary: {},
      }));
    },
  });
}

test("passes a layout that keeps the contract, given by name", async () => {
  expect(await checkLayout({ layout: "@kitchensink/testing/layout" })).toEqual([]);
});

test("finds two targets with one URL", async () => {
  const layout = layoutOf({ destination: ({ title }) => `/${title.replace(" ", "-")}.html` });
  expect(await checkLayout({ layout })).toEqual([expect.stringMatching(/^build: .*Later-things\.html/s)]);
});

test("finds a slot that is never drawn", async () => {
  const layout = layoutOf({ draw: (slots) => drawAll({ ...slots, "body-end": [] }) });
  expect(await checkLayout({ layout })).toEqual(['slots: no page draws the "body-end" slot']);
});

test("finds a slot that is drawn twice", async () => {
  const layout = layoutOf({ draw: (slots) => drawAll(slots) + renderFlow(slots["body-end"]) });
  expect(await checkLayout({ layout })).toContain('slots: /first.html draws the "body-end" slot 2 times');
});

test("finds output that changes from one build to the next", async () => {
  const layout = layoutOf({ draw: (slots) => drawAll(slots) + Math.random() });
  expect(await checkLayout({ layout })).toContain("purity: /first.html differs between two builds");
});

test("finds a renderer that shows what is not in its props", async () => {
  let titles = "";
  const layout = layoutOf({
    onPlan(articles) {
      titles = articles.map(({ title }) => title).join();
    },
    draw: (slots) => drawAll(slots) + titles,
  });
  const faults = await checkLayout({ layout });
  expect(faults).toContain("cache: after editing first.cmark, /second.html differs from a clean build");
});

test("finds a file that a renderer, or the planning of a pure layout, reads behind the host's back", async () => {
  const read = () => readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const fault = expect.stringMatching(/^reads: .*README\.md is read through node:fs/);
  const files = { "a.cmark": '=base:preamble.json\n{"title": "A"}\n' };
  expect(await checkLayout({ files, layout: layoutOf({ draw: (slots) => drawAll(slots) + read() }) })).toEqual([fault]);
  expect(await checkLayout({ files, layout: pure(layoutOf({ onPlan: read })) })).toEqual([fault]);
});
