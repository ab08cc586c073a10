import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, workspaceRoot } from "../support/requirements.ts";
import { auditPage, launchChromium } from "./audit.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();
const read = (path: string) => readFileSync(join(workspaceRoot, path));

const pages = {
  "components.md": read("docs/components.md"),
  "screenshot.png": read("docs/screenshot.png"),
  "other.md": "# Other\n\n:::tab[yarn]\nY\n:::\n:::tab[pnpm]\nP\n:::\n:::tab[bun]\n## Deep\n:::\n",
};
const inFolder = (folder: string) => Object.entries(pages).map(([path, contents]) => [`${folder}/${path}`, contents]);

// The manual's own page, in both layouts, with the extensions that `init` lists.
const files = {
  "kitchen-sink.json": JSON.stringify({
    title: "Components",
    basePath: "/base",
    search: false,
    extensions: JSON.parse(read("apps/cli/templates/docs/kitchen-sink.json").toString()).extensions,
    mounts: [{ at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" }],
  }),
  LICENSE: read("LICENSE"),
  ...Object.fromEntries([...inFolder("manual"), ...inFolder("posts")]),
};

const selected = (page: Page) => page.getByRole("tab", { selected: true }).allTextContents();

describe.skipIf(!executable)("the components in Chromium", () => {
  let browser: Browser;
  let site: ServedSite;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(executable), serveSite(files, { basePath: "/base" })]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  it.each(["/manual/components.html", "/posts/components.html"])("passes the audit of %s", async (destination) => {
    expect(await auditPage(browser, site.url(destination))).toEqual([]);
  });

  it("moves between tabs by keyboard, keeps the choice on the next page, and opens the tab that a link points into", async () => {
    const page = await browser.newPage();
    await page.goto(site.url("/manual/components.html"));
    await page.getByRole("tab", { name: "npm", exact: true }).press("ArrowRight");
    expect(await selected(page)).toEqual(["pnpm", "Linux"]);
    expect(await page.getByRole("tabpanel", { name: "pnpm" }).innerText()).toContain("pnpm add preact");
    await page.goto(site.url("/manual/other.html"));
    expect(await selected(page)).toEqual(["pnpm"]);
    await page.goto(site.url("/posts/other.html#deep"));
    expect(await selected(page)).toEqual(["bun"]);
    await page.close();
  });

  it("copies a block without its removed lines, and paints a figure's image", async () => {
    const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    await page.goto(site.url("/manual/components.html"));
    await page.locator(".ks-code:has(del) .copy-button").click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(/^const name = "Ada";\n\nconsole.log\(`Hello, .*;$/);
    const image = page.locator(".ks-figure img");
    await image.scrollIntoViewIfNeeded();
    await expect.poll(() => image.evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);
    await page.close();
  });

  it("shows every panel under its label with no JavaScript", async () => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site.url("/manual/other.html"));
    expect((await page.locator(".main-section").innerText()).split(/\s+/)).toEqual([
      "yarn",
      "Y",
      "pnpm",
      "P",
      "bun",
      "Deep",
    ]);
    await page.close();
  });

  it("asks for a video's player only once the reader does", async () => {
    const page = await browser.newPage();
    const asked: string[] = [];
    // Each request to another host is stopped before it is sent.
    await page.route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => route.abort().then(() => asked.push(route.request().url())),
    );
    await page.goto(site.url("/manual/components.html"));
    expect(asked).toEqual([]);
    await page.getByRole("link", { name: "Big Buck Bunny" }).press("Enter");
    await expect.poll(() => asked).toEqual(["https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?autoplay=1"]);
    await page.close();
  });
});
