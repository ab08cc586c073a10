import { deferred, defineExtension, defineRenderer, scanTags } from "@kitchensink/core";
import images, { imageAttributes } from "@kitchensink/ext-images";
import { buildSite, withSite } from "@kitchensink/testing";
import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";

const extensions = [images({ widths: [100, 200, 400] })];
const page = (content: string) => `=base:main-content.cmark\n${content}\n`;
const copiesIn = (site) => site.urls.filter((url: string) => /\dw\.webp$/.test(url));

/** A picture of 400 by 300, whose grey at each point `shade` gives. */
function drawn(shade: (x: number, y: number) => number) {
  const pixels = Uint8Array.from({ length: 400 * 300 * 3 }, (_, at) =>
    shade(Math.floor(at / 3) % 400, Math.floor(at / 1200)),
  );
  return sharp(pixels, { raw: { width: 400, height: 300, channels: 3 } });
}
const scattered = (n: number) => Math.abs(Math.sin(n) * 1e6) % 256;
const photo = () => drawn((x, y) => x / 2 + scattered(x * 1000 + y) / 8);

async function candidates(name: string, original: Uint8Array) {
  const site = await buildSite({ extensions, files: { [name]: original, "a.cmark": page(`![Alt](${name})`) } });
  const { attributes } = scanTags(site.text("/a.html")).find((tag) => tag.name === "img");
  const srcset = attributes.find((attribute) => attribute.name === "srcset")?.value.split(", ") ?? [];
  const found = srcset.map((each) => each.split(" ")).map(([url, width]) => ({ url, width, bytes: site.bytes(url) }));
  expect(found.filter(({ bytes }) => bytes.length > original.length).map(({ url }) => url)).toEqual([]);
  expect(found.map(({ url }) => url)).toEqual(expect.arrayContaining(copiesIn(site)));
  return found;
}

test("a photo gets every copy, and a very lean one its narrow copies and then itself", async () => {
  const urlsOf = async (quality: number) =>
    (await candidates("p.jpg", await photo().jpeg({ quality }).toBuffer())).map(({ url, width }) => `${url} ${width}`);
  const narrow = ["/images/p.jpg.100w.webp 100w", "/images/p.jpg.200w.webp 200w"];
  expect(await urlsOf(90)).toEqual([...narrow, "/images/p.jpg.400w.webp 400w"]);
  expect(await urlsOf(20)).toEqual([...narrow, "/images/p.jpg 400w"]);
});

test("a light screenshot gets only its two widest copies", async () => {
  const screenshot = await drawn((x, y) => (y % 30 < 8 ? x / 2 + scattered(x * 1000 + y) / 16 : 255))
    .png()
    .toBuffer();
  expect((await candidates("s.png", screenshot)).map(({ width }) => width)).toEqual(["200w", "400w"]);
});

test("a chart with a palette gets no copy", async () => {
  const chart = drawn((x, y) => (x % 20 < 10 && y > x / 2 ? 0 : 255)).png({ palette: true });
  expect(await candidates("c.png", await chart.toBuffer())).toEqual([]);
});

test("where WebP cannot beat the original, as with repeated noise, the original stands in", async () => {
  const original = await drawn((x, y) => scattered(x * 1000 + (y % 12)))
    .png()
    .toBuffer();
  expect(Buffer.compare((await candidates("n.png", original)).at(-1).bytes, original)).toBe(0);
});

test.each([
  ["half clear", () => photo().ensureAlpha(0.5).png(), 128],
  ["grey and half clear", () => photo().ensureAlpha(0.5).toColourspace("b-w").png(), 128],
  ["with an alpha that hides nothing", () => photo().ensureAlpha().png(), 255],
  ["of 16 bits", () => photo().toColourspace("rgb16").png(), 255],
  ["in CMYK", () => photo().toColourspace("cmyk").jpeg({ quality: 95 }), 255],
])("the narrowest copy of a picture %s looks like it", async (_, make, alpha) => {
  const original = await make().toBuffer();
  const [{ bytes }] = await candidates("p.png", original);
  const middle = (file: Uint8Array) =>
    sharp(file).resize(1, 1, { fit: "fill" }).ensureAlpha().toColourspace("srgb").raw().toBuffer();
  const [seen, expected] = [await middle(bytes), await middle(original)];
  expect(Math.abs(seen[0] - expected[0])).toBeLessThan(6);
  expect(Math.abs(seen[3] - alpha)).toBeLessThan(2);
});

test("an image gets copies only while a page shows it", async () => {
  const files = { "p.jpg": await photo().jpeg().toBuffer(), "a.cmark": page("[Large](p.jpg)") };
  await withSite({ extensions, files }, async (site) => {
    expect(copiesIn(await site.build())).toEqual([]);
    site.edit({ "a.cmark": page("[![Alt](p.jpg)](p.jpg)") });
    expect(copiesIn(await site.build())).toHaveLength(3);
    site.edit({ "a.cmark": page("Gone.") });
    const built = await site.build();
    expect([copiesIn(built), built.has("/images/p.jpg")]).toEqual([[], true]);
  });
});

test("an extension that asks for attributes while planning gets copies, and a deferred rule names none", async () => {
  const Json = defineRenderer("json", (props: object) => JSON.stringify(props));
  const gallery = defineExtension({
    name: "gallery",
    apiVersion: 1,
    siteTargets: (_, { files: [early, late] }) => [
      { destination: "/early.json", summary: {}, productionRule: Json(imageAttributes(early)) },
      { destination: "/late.json", summary: {}, productionRule: deferred(() => Json(imageAttributes(late))) },
    ],
  });
  const bytes = await photo().jpeg().toBuffer();
  const site = await buildSite({ extensions: [...extensions, gallery], files: { "a.jpg": bytes, "b.jpg": bytes } });
  expect(JSON.parse(site.text("/early.json")).srcset.match(/\/\S+/g)).toEqual(copiesIn(site));
  expect(JSON.parse(site.text("/late.json"))).toEqual({
    width: "400",
    height: "300",
    loading: "lazy",
    decoding: "async",
  });
});

test("a PNG and a JPEG are each decoded once for all their copies", async () => {
  const files = {
    "p.png": await photo().flip().png().toBuffer(),
    "p.jpg": await photo().flip().jpeg().toBuffer(),
    "a.cmark": page("![A](p.png) ![B](p.jpg)"),
  };
  const runs = vi.spyOn(sharp.prototype, "toBuffer");
  onTestFinished(() => runs.mockRestore());
  expect(copiesIn(await buildSite({ extensions, files }))).toHaveLength(6);
  expect(runs.mock.contexts.filter(({ options }) => !options.input.rawWidth)).toHaveLength(2);
});

test("a PNG that is damaged in the middle gets a warning, and no copies", async () => {
  const damaged = (await photo().png().toBuffer()).fill(7, 2000, 2100);
  const site = await buildSite({ extensions, files: { "p.png": damaged, "a.cmark": page("![A](p.png)") } });
  expect([site.diagnostics.map(({ severity }) => severity), copiesIn(site)]).toEqual([["warning"], []]);
});
