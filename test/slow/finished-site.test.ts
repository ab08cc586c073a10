import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { auditPage, axeFaults, launchChromium } from "../browser/audit.ts";
import { finishedFiles, finishedPages } from "../browser/finished-site.ts";
import { type ServedSite, serveSite } from "../browser/served-site.ts";
import { chromiumPath } from "../support/requirements.ts";

const executable = chromiumPath();

describe.skipIf(!executable)("a site that sets every key of the frame, in Chromium", () => {
  let browser: Browser;
  let site: ServedSite;

  beforeAll(async () => {
    site = await serveSite(finishedFiles, { basePath: "/blog", flags: ["--strict"] });
    browser = await launchChromium(executable);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function open(destination: string, width: number, colorScheme: "light" | "dark" = "light") {
    const page = await browser.newPage({ viewport: { width, height: 740 }, colorScheme });
    onTestFinished(() => page.close());
    await page.goto(site.url(destination));
    return page;
  }

  test.each(Object.entries(finishedPages))("the %s passes the audit", async (_kind, destination) => {
    expect(await auditPage(browser, site.url(destination))).toEqual([]);
  });

  test.each([
    ["/manual/1.0/dough.html", 1366, "light"],
    ["/manual/1.0/dough.html", 360, "dark"],
    ["/ar/manual/dough.html", 700, "dark"],
    ["/ar/manual/dough.html", 360, "light"],
  ] as const)("each menu of %s opens inside a window of %i px, and passes axe", async (destination, width, scheme) => {
    const page = await open(destination, width, scheme);
    const menus = await page.locator(".site-menu").all();
    expect(menus).toHaveLength(3);
    for (const menu of menus) {
      await menu.locator("summary").click();
      const box = await menu.locator("> ul").boundingBox();
      expect([box.x >= 0, box.x + box.width <= width]).toEqual([true, true]);
      expect(await axeFaults(page)).toEqual([]);
      await page.keyboard.press("Escape");
      expect(await menu.locator("> ul").isVisible()).toBe(false);
    }
  });

  test.each([360, 700, 1000, 1366])("a full bar leaves the site's name whole at %i px", async (width) => {
    for (const destination of ["/", "/manual/dough.html"]) {
      const title = (await open(destination, width)).locator(".site-title");
      expect(await title.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    }
  });

  test("the switchers keep the page, and an old version stays part of its manual", async () => {
    const page = await open("/manual/dough.html", 1366);
    await page.getByLabel("Version: 2.0").click();
    await page.getByRole("link", { name: "1.0" }).click();
    await page.waitForURL(site.url("/manual/1.0/dough.html"));
    expect(await page.locator(".docs-breadcrumbs a").first().innerText()).toBe("Manual");
    await page.getByLabel("Language: English").click();
    await page.getByRole("link", { name: "Français" }).click();
    await page.waitForURL(site.url("/fr/manual/1.0/dough.html"));
  });
});
