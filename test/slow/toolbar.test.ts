import { rmSync } from "node:fs";
import { chromium, type Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import {
  article,
  atEnd,
  BROKEN_ARTICLE,
  makeFolder,
  type ServedSite,
  serveFolder,
} from "../../packages/server/test/support/sites.ts";
import { chromiumPath } from "../support/requirements.ts";

const executablePath = chromiumPath();
const LONG = article(`${"A paragraph.\n\n".repeat(100)}[The last link on the page, as wide as a phone](other.cmark)`);
const COLOURED = String.raw`#!/bin/sh
for n in $(seq 300); do printf '\033[32mline %s\033[0m\n' "$n"; done
printf '10%%\r\033[K100%%\n\033]8;;https://example.org/\007The end\033]8;;\007\n'`;

describe.skipIf(!executablePath)("the toolbar on a phone", () => {
  let site: ServedSite;
  let page: Page;
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const panel = () => page.locator("kitchen-sink-dev .panel");

  beforeAll(async () => {
    const folder = makeFolder({ "post.cmark": LONG, "other.cmark": BROKEN_ARTICLE });
    folder.write("../colours", COLOURED, { mode: 0o755 });
    const commands = ["Colours", "Check the spelling"].map((display) => ({
      display,
      handle: display,
      exe: folder.path("../colours"),
    }));
    folder.write("kitchen-sink.json", { commands });
    site = await serveFolder(folder, "DEV");
    const browser = await chromium.launch({ executablePath });
    atEnd(() => browser.close());
    page = await browser.newPage({ viewport: { width: 360, height: 740 } });
    await page.goto(`${site.url}/post.html`);
  });

  test("drops the error of a failed Produce once the file is mended", async () => {
    await press("Close");
    await press("Dev");
    await press("Produce");
    await page.getByRole("region", { name: "Produce: failed" }).waitFor();
    await Promise.all([page.waitForEvent("load"), site.write("other.cmark", article("Mended"))]);
    await page.locator("[data-status=live]").waitFor();
    expect(await panel().isVisible()).toBe(false);
  });

  test("closes its output at Escape", async () => {
    await press("Produce");
    await page.getByRole("region", { name: "Produce: done" }).waitFor();
    await page.keyboard.press("Escape");
    expect(await panel().isVisible()).toBe(false);
  });

  test("shows the end of a long output, with no escape codes", async () => {
    await press("Colours");
    const output = page.getByRole("region", { name: "Colours: done" }).locator("pre");
    expect(await output.textContent()).toMatch(/^(?:line \d+\n){300}100%\nThe end\n$/);
    const hidden = await output.evaluate((pre) => {
      const range = new Range();
      range.selectNodeContents(pre);
      return range.getBoundingClientRect().bottom - pre.getBoundingClientRect().bottom;
    });
    expect(hidden).toSatisfy((pixels) => pixels <= 0 && pixels > -40);
    await press("Close");
  });

  test("covers no link once the page is scrolled to its end", async () => {
    await page.evaluate(() => scrollTo({ top: 1e6, behavior: "instant" }));
    const bar = await page.locator("kitchen-sink-dev .bar").boundingBox();
    const bottoms = await page
      .locator("body a")
      .evaluateAll((links) => links.map((link) => link.getBoundingClientRect().bottom));
    expect(Math.max(...bottoms)).toSatisfy((bottom) => bottom > 400 && bottom <= bar.y);
  });

  test("keeps the scroll position when the open file is deleted, then restored", async () => {
    await page.evaluate(() => scrollTo({ top: 1500, behavior: "instant" }));
    rmSync(site.path("post.cmark"));
    await page.getByRole("heading", { name: "Page not found" }).waitFor();
    await page.locator("[data-status=live]").waitFor();
    site.write("post.cmark", LONG);
    await page.getByText("The last link").waitFor();
    await page.locator("[data-status=live]").waitFor();
    await page.waitForTimeout(300);
    expect(await page.evaluate(() => Math.round(scrollY))).toBe(1500);
  });

  test("says that the server is down", async () => {
    await site.server.close();
    await page.getByRole("button", { name: "Dev: server down" }).waitFor();
    await press("Targets");
    await panel().getByText("The server does not answer.").waitFor();
  });
});
