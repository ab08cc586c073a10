import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { buildWithDefaults } from "../../../test/support/default-site.ts";
import { builtInFont } from "../src/fonts.ts";

const EXTENSION = "@kitchensink/ext-social-cards";
const post = (title: string, more = "") => `---\ntitle: ${JSON.stringify(title)}\n${more}---\nText.\n`;

let site: Awaited<ReturnType<typeof buildWithDefaults>>;
beforeAll(async () => {
  site = await buildWithDefaults(
    {
      "bread.md": post("Bread"),
      "notes/party.md": post("Bread 👩🏽‍🍳 🇫🇷"),
      "long.md": post("A title that goes on and on. ".repeat(200)),
      "unbroken.md": post("W".repeat(400)),
      "russian.md": post("Утренний хлеб", "lang: ru\n"),
      "hebrew.md": post("לחם", "lang: he\n"),
      "japanese.md": post("朝のパン"),
      "arabic.md": post("خبز"),
      "photo.md": post("Photo", "image: https://example.org/photo.jpg\n"),
      "404.md": post("Lost"),
    },
    { publishURL: "https://example.org/site/", extensions: [EXTENSION] },
  );
});

const card = (name: string) => site.bytes(`/social-cards/${name}.png`);
const meta = (page: string, key: string) => new RegExp(`"${key}" content="(.*?)"`).exec(site.text(page))?.[1];

/** The columns and rows between which a card's title has ink. */
async function titleBox(png: Uint8Array) {
  const between = await sharp(png).extract({ left: 0, top: 115, width: 1200, height: 405 }).toBuffer();
  const { info } = await sharp(between).trim().toBuffer({ resolveWithObject: true });
  const [left, top] = [-info.trimOffsetLeft, -info.trimOffsetTop];
  return { left, right: left + info.width, top, bottom: top + info.height };
}

test("a page names its card by its full URL, with the size that the file has", async () => {
  expect(meta("/bread.html", "og:image")).toBe("https://example.org/site/social-cards/bread.png");
  expect(await sharp(card("bread")).metadata()).toMatchObject({ format: "png", width: 1200, height: 630 });
  expect(["width", "height"].map((side) => meta("/bread.html", `og:image:${side}`))).toEqual(["1200", "630"]);
  expect(meta("/bread.html", "twitter:card")).toBe("summary_large_image");
});

test("an article with a picture keeps it, and the 404 page gets no card", () => {
  expect(meta("/photo.html", "og:image")).toBe("https://example.org/photo.jpg");
  expect(meta("/photo.html", "og:image:width")).toBeUndefined();
  expect(site.urls.filter((url) => /social-cards\/(?:photo|404)/.test(url))).toEqual([]);
});

// Recorded on one machine, so that a run on any other shows a difference. A new design or painter changes it.
test("a card has the same bytes on every machine", () => {
  expect(createHash("sha256").update(card("russian")).digest("hex").slice(0, 16)).toBe("58499ee76ca895f6");
});

test.for(["long", "unbroken"])("the %s title fills the card, and stays within its margins", async (name) => {
  const { left, right, top, bottom } = await titleBox(card(name));
  expect(left).toBeGreaterThanOrEqual(78);
  expect(right).toBeLessThanOrEqual(1122);
  expect(bottom - top).toBeGreaterThan(250);
  expect(bottom - top).toBeLessThanOrEqual(330);
});

test("a title in a right-to-left language starts at the right", async () => {
  expect((await titleBox(card("hebrew"))).left).toBeGreaterThan(600);
});

test("emoji are left out", () => {
  expect(Buffer.compare(card("notes/party"), card("bread"))).toBe(0);
});

test("titles that no font can draw get no card, and one notice for all", () => {
  expect(["/japanese.html", "/arabic.html"].map((page) => meta(page, "og:image"))).toEqual([undefined, undefined]);
  expect(site.urls.filter((url) => /social-cards\/(?:japanese|arabic)/.test(url))).toEqual([]);
  expect(site.diagnostics).toMatchObject([{ severity: "notice", message: expect.stringContaining("no social card") }]);
});

test("a font of the site draws what the built-in one lacks, in any mount", async () => {
  const font = createRequire(import.meta.url).resolve(
    "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
  );
  const files = { "a.md": post("𝔸"), "more/b.md": post("𝔹"), "math.woff2": readFileSync(font) };
  const built = await buildWithDefaults(files, {
    extensions: [EXTENSION],
    socialCards: { fonts: ["math.woff2"] },
    mounts: [{ at: "/more/", source: "more" }],
  });
  expect(built.diagnostics).toEqual([]);
  // Two missing characters would be the same empty box.
  expect(Buffer.compare(built.bytes("/social-cards/a.png"), built.bytes("/more/social-cards/b.png"))).not.toBe(0);
});

test.for([
  ["missing.ttf", "is not a published file"],
  ["broken.ttf", "cannot be read"],
  ["half.ttf", "is cut short"],
])("the font %s is an error that names it", async ([font, fault]) => {
  const files = { "a.md": post("A"), "broken.ttf": "No font", "half.ttf": builtInFont().subarray(0, 100_000) };
  const { diagnostics } = await buildWithDefaults(files, { extensions: [EXTENSION], socialCards: { fonts: [font] } });
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringMatching(`"${font}".*${fault}`) }]);
});
