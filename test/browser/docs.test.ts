import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath } from "../support/requirements.ts";
import { auditPage, axeFaults, launchChromium } from "./audit.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();
const PHONE = { width: 360, height: 740 };
const prose = "A sentence that fills the page. ".repeat(60);

const files = {
  "kitchen-sink.json": JSON.stringify({
    title: "Acme",
    layout: "@kitchensink/layout-docs",
    editUrl: "https://example.org/edit/",
    headerLinks: [{ title: "Source", url: "https://example.org/" }],
  }),
  "index.md": "# Welcome\n\nStart with [the guide](guide/install.md).\n",
  "guide/install.md": `# Install\n\n${prose}\n\n## Linux\n\n\`\`\`sh\n${"echo long; ".repeat(20)}\n\`\`\`\n\n${prose}
\n### Debian\n\n| Name | ${"Wide".repeat(20)} |\n| - | - |\n| a | b |\n\n## Windows\n\n${prose}\n`,
  "guide/terms.cmark": `=base:preamble.json\n{"title": "${"Unbreakable".repeat(6)}"}\n
=ext:glossary.json\n{"glossary": [{"term": "Sink", "definition": "A basin."}]}\n`,
  ...Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`reference/item-${n}.md`, `# Item ${n}\n\nText.\n`])),
};

describe.skipIf(!executable)("the docs layout in Chromium", () => {
  let browser: Browser;
  let site: ServedSite;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(executable), serveSite(files)]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  it.each([
    ["the home page", "/"],
    ["an article", "/guide/install.html"],
    ["a folder's listing", "/guide/"],
    ["a page of a long group", "/reference/item-50.html"],
    ["an extension's page", "/glossary.html"],
    ["the 404 page", "/404.html"],
  ])("finds no fault on %s", async (_kind, destination) => {
    expect(await auditPage(browser, site.url(destination))).toEqual([]);
  });

  it("opens the menu on a phone with no JavaScript", async () => {
    const page = await browser.newPage({ viewport: PHONE, javaScriptEnabled: false });
    await page.goto(site.url("/guide/install.html"));
    expect(await page.locator("#docs-sidebar").isVisible()).toBe(false);
    await page.getByRole("button", { name: "Menu" }).click();
    await page.locator("#docs-sidebar").getByRole("link", { name: "Reference" }).click();
    await page.waitForURL(site.url("/reference/"));
  });

  it("goes to a heading from a phone's outline, clear of the bar", async () => {
    const page = await browser.newPage({ viewport: PHONE });
    await page.goto(site.url("/guide/install.html"));
    await page.getByRole("button", { name: "On this page" }).click();
    expect(await axeFaults(page)).toEqual([]);
    await page.locator("#docs-outline").getByRole("link", { name: "Linux" }).click();
    expect(await page.locator("#docs-outline").isVisible()).toBe(false);
    const [bar, heading] = await Promise.all([".docs-bar", "#linux"].map((part) => page.locator(part).boundingBox()));
    expect(heading.y - (bar.y + bar.height)).toSatisfy((gap) => gap >= 0 && gap < 50);
  });

  it("scrolls a long sidebar to the current page", async () => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 600 } });
    await page.goto(site.url("/reference/item-35.html"));
    const row = await page.locator("#docs-sidebar [aria-current]").boundingBox();
    expect(row.y).toSatisfy((top) => top > 60 && top < 570);
  });
});
