import { existsSync } from "node:fs";
import { chromium, type Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { chromiumPath } from "../../../test/support/requirements.ts";
import { article, atEnd, BROKEN_ARTICLE, makeFolder, type ServedSite, serveFolder } from "./support/sites.ts";

const executablePath = chromiumPath();
const longArticle = (words) => article(`${words}\n\n${"A paragraph.\n\n".repeat(200)}`);

describe.skipIf(!executablePath)("DEV mode in Chromium", () => {
  let site: ServedSite;
  let page: Page;
  const faults = [];
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const scrolledTo = (top) => page.waitForFunction((wanted) => Math.round(scrollY) === wanted, top);

  beforeAll(async () => {
    const folder = makeFolder({ "post.cmark": longArticle("First words"), "other.cmark": article("Other words") });
    folder.write("../greet", `#!/bin/sh\necho note > "${folder.path("note.txt")}"\nsleep 0.3\necho "<b>hello</b>"\n`, {
      mode: 0o755,
    });
    const commands = [{ display: "Greet", handle: "a&b", exe: folder.path("../greet") }];
    folder.write("kitchen-sink.json", { basePath: "/blog", commands });
    site = await serveFolder(folder, "DEV", { site: { extensions: ["ext-search"] } });
    const browser = await chromium.launch({ executablePath });
    atEnd(() => browser.close());
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(error));
    await page.goto(`${site.url}/blog/post.html`);
  });

  test("shows an edit, then an error, then the mended page, all at the same scroll position", async () => {
    await page.evaluate(() => scrollTo({ top: 1500, behavior: "instant" }));
    site.write("post.cmark", longArticle("Fresh words"));
    await page.getByText("Fresh words").waitFor();
    await scrolledTo(1500);

    site.write("post.cmark", BROKEN_ARTICLE);
    const overlay = page.getByRole("dialog", { name: "1 error" });
    expect(await overlay.innerText()).toMatch(/post\.cmark:2:\d+.*2 \| {"title": "A title",}.*\^/s);
    expect((await site.get("/blog/other.html")).text).toContain("Other words");

    site.write("post.cmark", longArticle("Mended words"));
    await page.getByText("Mended words").waitFor();
    await scrolledTo(1500);
    await page.locator("[data-status=live]").waitFor();
    expect(await overlay.count()).toBe(0);
  });

  test("a page that is not written yet appears when it is", async () => {
    expect((await page.goto(`${site.url}/blog/new.html`)).status()).toBe(404);
    site.write("new.cmark", article("New words"));
    await page.getByText("New words").waitFor();
  });

  test("the toolbar produces, and keeps a command's output across the reload that the command causes", async () => {
    await press("Dev");
    await press("Produce");
    await page.getByText(/Produced \d+ targets/).waitFor();
    expect(existsSync(site.path("www/post.html"))).toBe(true);
    await Promise.all([page.waitForEvent("load"), press("Greet")]);
    expect(await page.getByRole("region", { name: "Greet: done" }).innerText()).toContain("<b>hello</b>");
  });

  test("the toolbar lists the targets", async () => {
    await press("Targets");
    await page.getByLabel("Filter the targets").pressSequentially("/other.h");
    await page.getByRole("link", { name: "/blog/other.html" }).click();
    await page.getByText("Other words").waitFor();
    expect(faults).toEqual([]);
  });
});
