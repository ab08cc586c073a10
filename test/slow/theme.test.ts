import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { article } from "../../layouts/blog/test/articles.ts";
import { launchChromium } from "../browser/audit.ts";
import { type ServedSite, serveSite } from "../browser/served-site.ts";
import { chromiumPath } from "../support/requirements.ts";

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><rect width="600" height="400" fill="teal"/></svg>';
const FILLER = "A kiln cools more slowly than anyone would like.\n\n";

const TABLE = `| Setting | What it does | When to change it |
| --- | --- | --- |
| Temperature controller | Holds the chamber at a steady heat throughout the whole firing | Whenever the glaze manufacturer recommends something different |
| Ventilation | Carries moisture and fumes away from the workshop | During the first hours, and afterwards for cooling |

| Cone | Degrees |
| --- | --: |
| 6 | 1,222 |
`;

const FILES = {
  "kitchen-sink.json": JSON.stringify({
    search: false,
    mounts: [{ at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" }],
  }),
  "pot.svg": PICTURE,
  "gallery.cmark": article({
    layout: "gallery",
    content:
      "Fired at [the old works](table.md) in *May*.\n![One](pot.svg)\n[![Two](pot.svg)](pot.svg)\n\n![Three](pot.svg)",
  }),
  "table.md": `# Settings\n\n${TABLE}`,
  "arabic.md": "---\ntitle: الفرن\nlang: ar\n---\nاستخدم `--force` ثم `run()` أو <kbd>Ctrl+</kbd> هنا.\n",
  "manual/firing.md": `# Firing\n\n## Loading\n\n${FILLER.repeat(30)}## Cooling\n\nWait.\n\n## Unloading\n\nCarefully.\n`,
};

const executablePath = chromiumPath();

describe.skipIf(!executablePath)("the theme in Chromium", () => {
  let browser: Browser;
  let site: ServedSite;
  let page: Page;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(executablePath), serveSite(FILES)]);
    page = await browser.newPage();
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function open(path: string, width: number) {
    await page.setViewportSize({ width, height: 740 });
    await page.goto(site.url(path));
  }

  /** For each match of a pattern in the text of these elements, the box of each line that it stands on. */
  const boxesOf = (selector: string, pattern: RegExp) =>
    page.locator(selector).evaluateAll(
      (elements, source) =>
        elements.flatMap((element) => {
          const found = [];
          for (const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
            for (const { 0: text, index } of texts.currentNode.textContent.matchAll(new RegExp(source, "g"))) {
              const range = new Range();
              range.setStart(texts.currentNode, index);
              range.setEnd(texts.currentNode, index + text.length);
              found.push({ text, lines: [...range.getClientRects()].map((box) => box.toJSON()) });
            }
          }
          return found;
        }),
      pattern.source,
    );

  test("a gallery shows a sentence whole, and then its images as tiles", async () => {
    await open("/gallery.html", 1366);
    const words = (await boxesOf(".main-section", /\S+/)).map(({ lines }) => lines[0]);
    const tiles = await Promise.all((await page.locator(".main-section img").all()).map((tile) => tile.boundingBox()));
    expect(words).toHaveLength(8);
    for (const [index, word] of words.slice(1).entries()) {
      expect(word.left - words[index].right).toSatisfy((gap) => gap > -1 && gap < 10);
    }
    expect(tiles.map(({ y }) => y)).toEqual(Array(3).fill(tiles[0].y));
    expect(tiles[0].y).toBeGreaterThan(words[0].bottom);
  });

  test("three columns of prose are readable on a phone, with no word cut", async () => {
    await open("/table.html", 360);
    const { x, width } = await page.locator("table").first().boundingBox();
    const words = await boxesOf("table", /\w+/);
    expect(words.filter(({ lines }) => lines.length > 1 || lines[0].right > x + width).map(({ text }) => text)).toEqual(
      [],
    );
  });

  test("code in a right-to-left page is drawn left to right, as written", async () => {
    await open("/arabic.html", 360);
    const characters = await boxesOf(".main-section :is(code, kbd)", /./);
    const fromTheLeft = characters.sort((a, b) => a.lines[0].left - b.lines[0].left).map(({ text }) => text);
    expect(fromTheLeft.join("")).toBe("Ctrl+run()--force");
  });

  test.each([1366, 360])(
    "at %i px, the entry that is tapped is marked, even where the page ends first",
    async (width) => {
      await open("/manual/firing.html", width);
      for (const name of ["Unloading", "Cooling", "Loading"]) {
        if (width === 360) await page.getByRole("button", { name: "On this page" }).click();
        await page.locator(".toc").getByRole("link", { name, exact: true }).click();
        await expect.poll(() => page.locator(".toc [aria-current]").allTextContents()).toEqual([name]);
      }
    },
  );
});
