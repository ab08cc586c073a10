import { expect, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

const withTargets = (targets: string, files = {}, preamble = "") =>
  createSite(
    {
      ...files,
      "local.tsx": extension(
        `renderers: [Listed], siteTargets: () => [${targets}]`,
        `const Listed = ks.defineRenderer("listed", () => "");${preamble}`,
      ),
    },
    { extensions: ["./local.tsx"] },
  );
const text = (destination: string, more = "") =>
  `{ destination: ${JSON.stringify(destination)}, productionRule: ks.copy("text"), summary: {}, ${more} },`;

test("a link or an image that names a source becomes that source's URL, under the base path", async () => {
  const body =
    '[1](b.cmark#part) [2](@/deep/c.cmark) <a href="deep/c.cmark">3</a> ![4](<my photo.png>) [5](/b.html) [6](absent.md)';
  const files = {
    "a.cmark": article("A", body),
    "b.cmark": article("B", "", { slug: "bee" }),
    "deep/c.cmark": article("C", "[up](../a.cmark)"),
    "my photo.png": "",
  };
  const site = createSite(files, { publishURL: "https://example.org/blog/" });
  await site.build();
  const links = (file: string) => [...site.output()[file].matchAll(/(?:href|src)="([^"]*)"/g)].map((found) => found[1]);
  expect(links("a.html")).toEqual([
    "/blog/bee.html#part",
    "/blog/deep/c.html",
    "/blog/deep/c.html",
    "/blog/images/my%20photo.png",
    "/blog/b.html",
    "absent.md",
  ]);
  expect(links("deep/c.html")).toEqual(["/blog/a.html"]);
});

test("two builds in one process each keep their own base path", async () => {
  const slow = extension(`siteTargets: () => [{ destination: "/u.txt", summary: {},
    productionRule: () => new Promise((done) => setTimeout(done, 200)).then(() => ks.url("/u.txt")) }]`);
  const sites = ["/one", "/two", "/three"].map((basePath) =>
    createSite({ "slow.js": slow }, { basePath, extensions: ["./slow.js"] }),
  );
  await Promise.all(sites.map((site) => site.build()));
  expect(sites.map((site) => site.output()["u.txt"])).toEqual(["/one/u.txt", "/two/u.txt", "/three/u.txt"]);
});

test("a mount's folder is hidden from its parent, and links cross mounts", async () => {
  const files = { "a.cmark": article("A", "[m](guide/m.cmark)"), "guide/m.cmark": article("M") };
  const site = createSite(files, { mounts: [{ at: "/manual/", source: "guide" }] });
  await site.build();
  expect(site.output()).toEqual({
    "a.html": expect.stringContaining('href="/manual/m.html"'),
    "manual/m.html": expect.any(String),
  });
});

test("drafts and articles whose time has not come are built only on request", async () => {
  const site = createSite({
    "draft.cmark": article("D", "", { publicationStatus: "Draft" }),
    "later.cmark": article("L", "", { publishAt: "2030-01-01" }),
  });
  const built = (options: object) => site.build(options).then(() => Object.keys(site.output()));
  expect(await built({ now: Date.UTC(2029, 0), drafts: true })).toEqual([
    ".kitchen-sink-output",
    "draft.html",
    "later.html",
  ]);
  expect(await built({ now: Date.UTC(2029, 0) })).toEqual([]);
  expect(await built({ now: Date.UTC(2030, 0) })).toEqual(["later.html"]);
});

test.each([
  "/../out.txt",
  "/a/%2e%2e/%2E%2E/out.txt",
  "/a\\..\\..\\out.txt",
  "//etc/out.txt",
  "out.txt",
  "/.git/config",
  "/a%00b",
])("the destination %s is refused before anything is written", async (destination) => {
  const site = withTargets(text("/fine.txt") + text(destination));
  expect((await site.build()).messages).toEqual([expect.stringContaining("no place for a file of the site")]);
  expect(site.output()).toEqual({});
});

test("a slug cannot leave its folder", async () => {
  const site = createSite({ "a.cmark": article("A", "", { slug: "../../up" }) });
  await site.build();
  expect(Object.keys(site.output())).toEqual([expect.stringMatching(/^[^/]*up\.html$/)]);
});

test("two targets with one URL name both makers, and a fallback gives way", async () => {
  const files = { "a.cmark": article("A") };
  expect((await withTargets(text("/A.html"), files).build()).messages).toEqual([
    expect.stringMatching(/both a.cmark .*testing\/layout.* and .\/local.tsx/),
  ]);
  const site = withTargets(text("/a.html", "fallback: true"), files);
  await site.build();
  expect(site.output()["a.html"]).toContain("Words.");
});

test("one name cannot be both a file and a folder", async () => {
  expect((await withTargets(text("/a") + text("/a/b.txt")).build()).messages).toEqual([
    expect.stringContaining("needs a folder"),
  ]);
});

test("props that hold a function are refused", async () => {
  const site = withTargets('{ destination: "/x.txt", productionRule: Listed({ get: () => 1 }), summary: {} }');
  expect((await site.build()).messages).toEqual(['./local.tsx gave the renderer "listed" props that hold a function']);
});

test("a function and an unlisted renderer run at every build, and an index target sees all the others", async () => {
  const site = withTargets(
    `{ destination: "/f.txt", productionRule: async () => "f", summary: {} },
     { destination: "/u.txt", productionRule: ks.defineRenderer("unlisted", (get) => get())(() => "u"), summary: {} },
     { destination: "/i.txt", productionRule: ks.fromIndex((all) => ks.copy(all.map((one) => one.destination).join())), summary: {} }`,
  );
  await site.build();
  expect(site.output()).toEqual({ "f.txt": "f", "u.txt": "u", "i.txt": "/f.txt,/u.txt,/i.txt" });
  expect((await site.build()).rebuilt.map(({ destination }) => destination)).toEqual(["/f.txt", "/u.txt"]);
});

test("slots add up in the order of the configuration, wherever their items come from", async () => {
  const named = (name: string, members: string) => extension(members).replace('"local"', `"${name}"`);
  const files = {
    "a.cmark": `${article("A")}=ext:mark.text\n`,
    "1.js": named("one", 'articleSlots: () => ({ "body-end": [ks.rawHtml("[1]")] })'),
    "2.js": named(
      "two",
      'sectionTypes: [ks.defineSectionType({ key: "mark", body: "text", slot: "body-end", render: () => "[2]" })]',
    ),
    "3.js": named("three", 'slots: () => ({ "body-end": [ks.rawHtml("[3]")] })'),
  };
  const site = createSite(files, { extensions: ["./1.js", "./2.js", "./3.js"] });
  await site.build();
  expect(site.output()["a.html"]).toContain("[1][2][3]");
});

test("a site for the original has its subfolders skipped, with a notice", async () => {
  const site = createSite(
    { "a.cmark": article("A"), "old/b.cmark": article("B") },
    { commands: [], api: { tag: "NoProxying" } },
  );
  expect((await site.build()).diagnostics).toMatchObject([
    { severity: "notice", message: expect.stringContaining("old/") },
  ]);
  expect(Object.keys(site.output())).toEqual(["a.html"]);
});

test("excluded files, tooling and dot-names are never published, and an unknown type gets a warning", async () => {
  const names = [
    "notes/a.txt",
    "x.private.txt",
    "package.json",
    "node_modules/m/i.js",
    ".env",
    "deep/.git/config",
    "odd.xyz",
    ".well-known/k.txt",
  ];
  const site = createSite(Object.fromEntries(names.map((name) => [name, ""])), {
    exclude: ["notes/", "*.private.txt"],
  });
  expect((await site.build()).messages).toEqual([expect.stringMatching(/^odd.xyz .* no known type/)]);
  expect(Object.keys(site.output())).toEqual([".well-known/k.txt"]);
});
