import type { Browser, BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumPath } from "../support/requirements.ts";
import { auditPage, launchChromium } from "./audit.ts";
import { blogFiles, blogPages } from "./blog-site.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();

// The "other host" is the test's own server, by another name.
const FAULTY_PAGE = `<!doctype html><html lang="en"><title>Faulty</title>
<script src="heavy.js"></script><script>new Image().src = location.href.replace("127.0.0.1", "localhost")</script>
<main><h1 style="width: 500px; color: #eee">Faulty</h1><span><div></div></span></main></html>`;

/** Digits that compress badly. */
const HEAVY_SCRIPT = `// ${Array.from({ length: 6000 }, (_, n) => Math.sin(n)).join("")}\nmissing();`;

describe.skipIf(!executable)("the blog in Chromium", () => {
  let browser: Browser;
  let site: ServedSite;

  beforeAll(async () => {
    const files = { ...blogFiles, "static/faulty.html": FAULTY_PAGE, "static/heavy.js": HEAVY_SCRIPT };
    site = await serveSite(files, { basePath: "/blog", flags: ["--drafts"] });
    browser = await launchChromium(executable);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function open(destination: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(site.url(destination));
    return page;
  }

  test.each(Object.entries(blogPages))("the %s page passes the audit", async (_kind, destination) => {
    expect(await auditPage(browser, site.url(destination))).toEqual([]);
  });

  test("the audit finds each kind of fault on a page that has them all", async () => {
    const faults = await auditPage(browser, site.url("/faulty.html"));
    const kinds = new Set(faults.map((fault) => fault.split(":")[0]));
    expect(kinds).toEqual(new Set(["console", "request", "html", "weight", "scroll", "axe"]));
  });

  test("the graph leads to a topic and to an article, and so does its text, with no JavaScript", async () => {
    const page = await open("/", { javaScriptEnabled: false });
    await page.locator(".graph-topic text", { hasText: "C#" }).click();
    await page.waitForURL(site.url("/topics/C~23.html"));
    await page.goBack();
    await page.locator(".graph-article", { hasText: "Keeping a starter" }).locator("circle").click();
    await page.waitForURL(site.url("/starter.html"));
    await page.goBack();
    await page.getByText("Show as text").press("Enter");
    await page.locator("#echartzone details").getByText("Notes on salt").first().press("Enter");
    await page.waitForURL(site.url("/note-0-0.html"));
    expect(await page.locator("h1").innerText()).toBe("Notes on salt");
  });

  test("no two labels of the graph overlap on a phone", async () => {
    const page = await open("/", { viewport: { width: 360, height: 740 } });
    const boxes = await page.$$eval(".site-graph text", (all) =>
      all.map((label) => label.getBoundingClientRect().toJSON()),
    );
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes).toHaveLength(7);
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  });

  test("a button copies code, and a heading's anchor adds nothing to its text", async () => {
    const page = await open("/starter.html", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.locator(".copy-button").press("Enter");
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(/^\/\/ Baker's .*\nexport const .*;$/);
    await page.locator("#weights .heading-anchor").press("Enter");
    await page.waitForURL(/#weights$/);
    expect(await page.locator("#weights").textContent()).toBe("Weights");
  });

  test("the chosen colour scheme lasts from page to page, and print is black on white", async () => {
    const page = await open("/starter.html", { colorScheme: "light" });
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.locator(".scheme-switch").click();
    await page.goto(site.url("/yeast.html"));
    expect(await background()).not.toBe(light);
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
    expect(await page.locator("#site-navigation").isVisible()).toBe(false);
  });
});
