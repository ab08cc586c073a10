import { scanTags } from "@kitchensink/core";
import images from "@kitchensink/ext-images";
import { buildSite, withSite } from "@kitchensink/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";

const canvas = (width: number, height: number, background = "teal") =>
  sharp({ create: { width, height, channels: 3, background } });
const article = (content: string) => `=base:preamble.json\n{"title": "A"}\n\n=base:main-content.cmark\n${content}\n`;
const extensions = [images({ widths: [40, 80] })];

function imageOf(site) {
  const { attributes } = scanTags(site.text("/a.html")).find(({ name }) => name === "img");
  return Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
}

function show(name: string, contents: string | Uint8Array, spec = {}) {
  return buildSite({ extensions, files: { [name]: contents, "a.cmark": article(`![Alt](<${name}>)`) }, ...spec });
}

describe("images", () => {
  it("gives an image its size, lazy loading and WebP copies, and keeps the original", async () => {
    const original = await canvas(200, 100).jpeg().toBuffer();
    const site = await show("photo.jpg", original);
    expect(imageOf(site)).toEqual({
      src: "/images/photo.jpg",
      alt: "Alt",
      width: "200",
      height: "100",
      loading: "lazy",
      decoding: "async",
      srcset: "/images/photo.jpg.40w.webp 40w, /images/photo.jpg.80w.webp 80w",
      sizes: "(max-width: 200px) 100vw, 200px",
    });
    const copy = await sharp(site.bytes("/images/photo.jpg.80w.webp")).metadata();
    expect(copy).toMatchObject({ format: "webp", width: 80, height: 40 });
    expect(Buffer.compare(site.bytes("/images/photo.jpg"), original)).toBe(0);
  });

  it("enlarges nothing, and makes no copy of a small image", async () => {
    expect(imageOf(await show("a.png", await canvas(60, 60).png().toBuffer())).srcset).toMatch(/ 40w, \S+ 60w$/);
    expect(imageOf(await show("a.png", await canvas(40, 40).png().toBuffer()))).not.toHaveProperty("srcset");
  });

  it("encodes an awkward name, under the base path", async () => {
    const spec = { config: { basePath: "/blog" } };
    const site = await show("My trip, 100%.JPG", await canvas(50, 50).jpeg().toBuffer(), spec);
    expect(imageOf(site).srcset).toContain("/blog/images/My%20trip%2C%20100%25.JPG.40w.webp 40w");
    expect(site.has("/images/My%20trip%2C%20100%25.JPG.40w.webp")).toBe(true);
  });

  it("turns a sideways photo upright, and leaves its location out of the copies", async () => {
    const leftHalf = { input: await canvas(100, 100, "red").png().toBuffer(), left: 0, top: 0 };
    const photo = await canvas(200, 100, "blue")
      .composite([leftHalf])
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } })
      .jpeg()
      .toBuffer();
    const site = await show("photo.jpg", photo);
    expect(imageOf(site)).toMatchObject({ width: "100", height: "200" });
    const copy = sharp(site.bytes("/images/photo.jpg.40w.webp"));
    const { width, height, exif, xmp } = await copy.metadata();
    expect({ width, height, exif, xmp }).toEqual({ width: 40, height: 80, exif: undefined, xmp: undefined });
    // Orientation 6 is a quarter turn clockwise, which brings the left half to the top.
    const [red, , blue] = await copy.extract({ left: 35, top: 5, width: 1, height: 1 }).raw().toBuffer();
    expect([red > 200, blue < 50]).toEqual([true, true]);
    expect(site.diagnostics).toMatchObject([{ severity: "notice", location: { file: "photo.jpg" } }]);
  });

  it("says nothing of a photo whose Exif has no location", async () => {
    const photo = await canvas(20, 20)
      .withExif({ IFD0: { Make: "Camera" } })
      .jpeg()
      .toBuffer();
    expect((await show("photo.jpg", photo)).diagnostics).toEqual([]);
  });

  it("keeps an animation moving, at the size of one frame", async () => {
    const frames = await Promise.all(["red", "blue"].map((colour) => canvas(100, 50, colour).png().toBuffer()));
    const image = imageOf(
      await show(
        "a.webp",
        await sharp(frames, { join: { animated: true } })
          .webp()
          .toBuffer(),
      ),
    );
    expect([image.width, image.height, image.srcset]).toEqual(["100", "50", undefined]);
  });

  it.each([
    ['width="30px" height="20"', "30"],
    ['viewBox="0 0 30 20"', undefined],
    ['width="100%" height="20"', undefined],
  ])("reads the size of an SVG with %s", async (attributes, width) => {
    const image = imageOf(await show("a.svg", `<?xml version="1.0"?>\n<svg ${attributes}></svg>`));
    expect([image.width, image.loading]).toEqual([width, "lazy"]);
  });

  it("keeps what the writer set", async () => {
    const files = {
      "a.png": await canvas(200, 100).png().toBuffer(),
      "a.cmark": article('<img src="a.png" alt="" width="50" loading="eager">'),
    };
    const image = imageOf(await buildSite({ extensions, files }));
    expect([image.width, image.height, image.loading]).toEqual(["50", undefined, "eager"]);
  });

  const noise = { type: "gaussian", mean: 128, sigma: 40 } as const;
  const noisy = () => sharp({ create: { width: 300, height: 300, channels: 3, background: "red", noise } });
  it.each([
    ["the file is empty", async () => new Uint8Array()],
    ["Git LFS pointer", async () => Buffer.from("version https://git-lfs.github.com/spec/v1\n")],
    ["it is a web page", async () => Buffer.from("<!DOCTYPE html><title>Forbidden</title>")],
    ["unsupported image format", async () => Buffer.from("not a picture")],
    ["premature end", async () => (await noisy().jpeg().toBuffer()).subarray(0, 9000)],
  ])("warns of a broken image (%s), and publishes it as it is", async (cause, make) => {
    const bytes = await make();
    const site = await show("photo.jpg", bytes);
    expect(site.diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining(cause), location: { file: "photo.jpg" } },
    ]);
    expect(Buffer.compare(site.bytes("/images/photo.jpg"), bytes)).toBe(0);
    expect(imageOf(site)).not.toHaveProperty("srcset");
  });

  it("serves the blog's gallery", async () => {
    const gallery = `=base:build-info.json\n{"layout": "gallery"}\n${article("![Alt](a.png)")}`;
    const files = { "a.png": await canvas(200, 100).png().toBuffer(), "a.cmark": gallery };
    const site = await buildSite({ layout: "@kitchensink/layout-blog", extensions, files });
    expect(imageOf(site).srcset).toContain("/images/a.png.80w.webp 80w");
  });

  it("makes copies again only when the image changes", async () => {
    const files = { "a.png": await canvas(50, 50).png().toBuffer(), "a.cmark": article("![Alt](a.png)") };
    await withSite({ extensions, files }, async (site) => {
      await site.build();
      expect((await site.build()).rebuilt).toEqual([]);
      site.edit({ "a.png": await canvas(60, 30).png().toBuffer() });
      const built = await site.build();
      expect(imageOf(built)).toMatchObject({ width: "60", height: "30" });
      expect((await sharp(built.bytes("/images/a.png.40w.webp")).metadata()).height).toBe(20);
      expect(built.has("/images/a.png.50w.webp")).toBe(false);
    });
  });
});
