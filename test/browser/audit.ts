import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import { type Browser, chromium, type Page, type Response } from "playwright-core";

const MAX_COMPRESSED_BYTES = 30_000;
const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1366, height: 900 };

const validator = new HtmlValidate({ root: true, extends: ["html-validate:standard"] });

export function launchChromium(executablePath: string | undefined) {
  return chromium.launch({ executablePath });
}

async function markupFaults(html: string) {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map((m) => `html: ${m.ruleId}: ${m.message} (${m.selector})`));
}

async function weightFaults(responses: Response[]) {
  const counted = responses.filter((r) => r.ok() && ["stylesheet", "script"].includes(r.request().resourceType()));
  const bodies = await Promise.all(counted.map((response) => response.body()));
  const bytes = bodies.reduce((total, body) => total + gzipSync(body).length, 0);
  return bytes < MAX_COMPRESSED_BYTES ? [] : [`weight: ${bytes} bytes of compressed CSS and script`];
}

/** What axe finds on a page as it stands now, such as with a dialog open. */
export async function axeFaults(page: Page) {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return violations.map(({ id, nodes }) => `axe: ${id} at ${nodes.map((node) => node.target).join(", ")}`);
}

/** Gives the page's observers a frame in which to see a new size. */
const settle = (page: Page) =>
  page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");

/**
 * Opens a page, wide and light and then narrow and dark, and returns a line for each fault. A line starts with
 * `console`, `request`, `html`, `weight`, `scroll` or `axe`. A request to another host is stopped before it is sent.
 */
export async function auditPage(browser: Browser, address: string): Promise<string[]> {
  const page = await browser.newPage({ viewport: DESKTOP, colorScheme: "light" });
  const faults: string[] = [];
  const responses: Response[] = [];
  page.on("console", (message) => {
    if (message.type() === "error") faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  page.on("pageerror", (error) => faults.push(`console: ${error.message}`));
  page.on("response", (response) => responses.push(response));
  await page.route(
    (url) => url.origin !== new URL(address).origin,
    (route) => {
      faults.push(`request: ${route.request().url()}`);
      return route.abort();
    },
  );
  try {
    const document = await page.goto(address);
    faults.push(...(await markupFaults((await document?.text()) ?? "")), ...(await weightFaults(responses)));
    await settle(page);
    faults.push(...(await axeFaults(page)).map((fault) => `${fault} (wide, light)`));

    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: "dark" });
    await settle(page);
    const width = await page.evaluate<number>("document.documentElement.scrollWidth");
    if (width > PHONE.width) faults.push(`scroll: the page is ${width} px wide in a window of ${PHONE.width}`);
    faults.push(...(await axeFaults(page)).map((fault) => `${fault} (narrow, dark)`));
    return faults;
  } finally {
    await page.close();
  }
}
