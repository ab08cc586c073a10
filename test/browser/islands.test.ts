import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, workspaceRoot } from "../support/requirements.ts";
import { launchChromium } from "./audit.ts";
import { type ServedSite, serveSite } from "./served-site.ts";

const executable = chromiumPath();
const manual = readFileSync(join(workspaceRoot, "docs/islands.md"), "utf8");

/** Each block of code whose first line names its file. */
const examples = Object.fromEntries(
  [...manual.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, file, code]) => [file, code]),
);
const [directive] = /^::quiz.*/m.exec(manual);

const AWKWARD = `</script><img src=x onerror="alert(1)"> &amp; '`;

const files = {
  ...examples,
  "kitchen-sink.json": JSON.stringify({
    publishURL: "https://example.org/site/",
    layout: "./with-poll.tsx",
    extensions: ["./quiz.ts", "./shout.ts"],
    search: false,
  }),
  "shout.ts": `export default { name: "shout", apiVersion: 1, sectionTypes: [
    { key: "shout", body: "text", load: (key) => ({ key: key.trim() }), island: new URL("./shout-view.tsx", import.meta.url) }] };`,
  "shout-view.tsx": `import { url } from "@kitchensink/core"; import { useState } from "preact/hooks";
    import loud from "loud"; import "./shout.css";
    export default function Shout(props) {
      const [on, set] = useState(false);
      return on ? <a class="shout" href={url("/quiz.html")}>{loud(props.key)}</a> : <button class="shout" onClick={() => set(true)}>Shout</button>;
    }`,
  "data/crops.csv": 'crop,weight,price\nleeks,90,2\nbeans,"1,200",3\nsprouts,200,\n',
  "crops.md": "# Crops\n\n::table[crops]{sort filter}\n\n::chart[crops]{caption=Weights}\n",
  "shout.css": ".shout { font-style: italic }",
  "node_modules/loud/index.js": "module.exports = (text) => text.toUpperCase();",
  "quiz.md": `# Quiz\n\n${directive}\n\n${"Words.\n\n".repeat(80)}\`\`\`ext:shout.txt\n${AWKWARD}\n\`\`\`\n`,
};

it("the manual's quiz takes under 30 lines in all", () => {
  expect((examples["quiz.ts"] + examples["quiz-view.tsx"]).trimEnd().split("\n").length).toBeLessThan(30);
});

describe.skipIf(!executable)("islands, under a base path and a strict Content-Security-Policy", () => {
  let browser: Browser;
  let site: ServedSite;
  beforeAll(async () => {
    const headers = { "content-security-policy": "default-src 'self'" };
    [browser, site] = await Promise.all([launchChromium(executable), serveSite(files, { basePath: "/site", headers })]);
  });
  afterAll(async () => {
    site?.close();
    await browser?.close();
  });

  it("each comes alive as it comes into view, and all share one Preact", async () => {
    const page = await browser.newPage();
    const faults: string[] = [];
    const scripts: Promise<string>[] = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
    await page.goto(site.url("/quiz.html"));

    const quiz = page.locator("[data-hydrated]", { hasText: "leek" });
    await quiz.getByRole("button", { name: "Apium" }).click();
    await quiz.getByText("Try again").waitFor();
    await quiz.getByRole("button", { name: "Allium" }).press("Enter");
    await quiz.getByText("Right").waitFor();
    expect(await page.locator("[data-hydrated]").count()).toBe(1);

    await page.keyboard.press("End");
    await page.locator("[data-hydrated] button.shout").click();
    const shown = await page
      .locator("a.shout")
      .evaluate((a) => [a.textContent, a.pathname, getComputedStyle(a).fontStyle]);
    expect(shown).toEqual([AWKWARD.toUpperCase(), "/site/quiz.html", "italic"]);

    const poll = page.locator("[data-hydrated]", { hasText: "Did this help?" });
    await poll.getByRole("button", { name: "Yes" }).click();
    await poll.getByText("Right").waitFor();
    // Only Preact's renderer names the namespace of MathML.
    expect((await Promise.all(scripts)).filter((code) => code.includes("Math/MathML"))).toHaveLength(1);
    expect(faults).toEqual([]);
  });

  it("a table sorts and filters by keyboard, and reads with no JavaScript", async () => {
    const page = await browser.newPage();
    await page.goto(site.url("/crops.html"));
    const crops = () => page.locator(".dataset-live td:first-child").allTextContents();
    await page.locator("th button:enabled", { hasText: "weight" }).press("Enter");
    await page.locator('th[aria-sort="ascending"]').waitFor();
    expect(await crops()).toEqual(["leeks", "sprouts", "beans"]);
    await page.getByLabel("Filter").fill("E");
    await page.getByText("Rows: 2 of 3").waitFor();
    expect(await crops()).toEqual(["leeks", "beans"]);

    const still = await browser.newPage({ javaScriptEnabled: false });
    await still.goto(site.url("/crops.html"));
    expect(await still.locator(".dataset-live tbody tr:visible").count()).toBe(3);
    expect(await still.getByLabel("Filter").isVisible()).toBe(false);
    expect(await still.getByRole("img", { name: "Weights" }).count()).toBe(1);
  });
});
