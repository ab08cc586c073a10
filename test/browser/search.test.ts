import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { chromiumPath } from "../support/requirements.ts";
import { axeFaults, launchChromium } from "./audit.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();
const TITLE = 'Tom & "Jerry" <b></script>';

const filesUnder = (basePath: string, settings = {}) => ({
  "kitchen-sink.json": JSON.stringify({
    ...settings,
    title: "Acme",
    publishURL: `https://example.org${basePath}/`,
    mounts: [{ at: "/manual/", source: "manual", layout: "@kitchensink/layout-docs" }],
  }),
  "100% café.md": `---\ntitle: ${JSON.stringify(TITLE)}\n---\nA numbat wrote \`<img src=x>\` here.\n`,
  "manual/own.md": '# Own\n\n<meta name="ks:search-mounts" content="/manual/">\n\nA numbered list.\n',
  "arabic.md": "---\ntitle: خيار\nlang: ar\n---\nاستخدم `--force` هنا.\n",
  "manual/animals.md": "# Animals\n\nSome are rare.\n\n## Burrows\n\nWombats dig them.\n",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`manual/p${n}.md`, `# Page ${n}\n\nA quokka.\n`])),
});

const results = (page: Page) => page.getByRole("listbox").getByRole("option");

describe.skipIf(!executable).each(["", "/my/site"])("search in Chromium, under the base path %j", (basePath) => {
  let browser: Browser;
  let site: ServedSite;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(executable), serveSite(filesUnder(basePath), { basePath })]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  async function visit(destination: string, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const [faults, requests]: string[][] = [[], []];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(site.url(destination));
    return { page, faults, requests };
  }

  it("opens a section of another mount by keyboard alone, and loads no index before", async () => {
    const { page, faults, requests } = await visit("/");
    expect(requests.filter((url) => /ks-search|dialog/.test(url))).toEqual([]);
    await page.keyboard.press("/");
    await page.keyboard.type("wombat");
    await page.getByRole("option", { name: "Burrows" }).waitFor();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(site.url("/manual/animals.html#burrows"));
    expect(faults).toEqual([]);
  });

  it("shows a title and an excerpt as text, and opens a result by a tap", async () => {
    const { page, faults } = await visit("/manual/", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type("numbat");
    expect(await page.locator(".ks-search-title").textContent()).toBe(TITLE);
    expect(await page.locator(".ks-search-excerpt").textContent()).toContain("<img src=x>");
    expect(await axeFaults(page)).toEqual([]);
    await results(page).click();
    await page.waitForURL(site.url("/100%25%20caf%C3%A9.html"));
    expect(faults).toEqual([]);
  });

  it("loads more results, says when there are none, and closes", async () => {
    const { page } = await visit("/manual/");
    await page.keyboard.press("Control+k");
    await page.keyboard.type("quokka");
    await page.getByRole("button", { name: "More results" }).click();
    await expect.poll(() => results(page).count(), { timeout: 20_000 }).toBe(12);
    expect(await axeFaults(page)).toEqual([]);
    await page.getByPlaceholder("Search").fill("zzyzx");
    await page.getByText("Nothing found for “zzyzx”").waitFor();
    await page.keyboard.press("Escape");
    expect(await page.getByRole("dialog").isVisible()).toBe(false);
  });

  // One site is enough for the rest.
  if (!basePath) return;

  it("starts in the mount that the page names, and searches others on request", async () => {
    const { page } = await visit("/manual/own.html");
    await page.keyboard.press("/");
    await page.keyboard.type("numb");
    await page.getByText("Pages found: 1").waitFor();
    expect(await results(page).textContent()).toContain("numbered");
    await page.getByLabel("Search in").selectOption("Everywhere");
    await page.getByText("Pages found: 2").waitFor();
  });

  it("shows a flag among right-to-left words with its dashes on the left", async () => {
    const { page } = await visit("/");
    await page.keyboard.press("/");
    await page.keyboard.insertText("--force");
    const [ofDash, ofLetter] = await page.locator("mark", { hasText: "--force" }).evaluate(({ firstChild }) =>
      [0, 2].map((offset) => {
        const range = document.createRange();
        range.setStart(firstChild, offset);
        range.setEnd(firstChild, offset + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect(ofDash).toBeLessThan(ofLetter);
  });

  it.each([
    ["dialog.js", ""],
    ["index.json", ""],
    ["stemmer.js", "womb"],
    ["*.bin", "womb"],
  ])("tries again after %s has failed to load once", async (file, firstQuery) => {
    const { page } = await visit("/");
    await page.route(`**/${file}`, (route) => route.abort(), { times: 1 });
    await page.keyboard.press("/");
    if (firstQuery) await page.keyboard.insertText(firstQuery);
    await page.getByText("The search could not be loaded.").waitFor();
    await page.getByPlaceholder("Search").fill("wombat");
    await page.getByRole("option", { name: "Burrows" }).waitFor();
  });

  it("does not lose an Enter that is pressed before the dialog's script arrives", async () => {
    const { page } = await visit("/");
    let release: () => void;
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route("**/dialog.js", (route) => released.then(() => route.continue()));
    await page.keyboard.press("/");
    await page.keyboard.type("wombat");
    await page.keyboard.press("Enter");
    release();
    await page.waitForURL(site.url("/manual/animals.html"));
  });

  it('finds a section through Pagefind under "search": "pagefind"', async () => {
    const other = await serveSite(filesUnder(basePath, { search: "pagefind" }), { basePath });
    onTestFinished(other.close);
    const page = await browser.newPage();
    await page.goto(other.url("/"));
    await page.keyboard.press("/");
    await page.keyboard.type("wombat");
    await page.getByRole("option", { name: "Burrows" }).click();
    await page.waitForURL(other.url("/manual/animals.html#burrows"));
  });
});
