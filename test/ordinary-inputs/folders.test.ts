import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSite, produce } from "@kitchensink/engine";
import { expect, test } from "vitest";
import { article, defaults, faults, headingOf, section, withBlog } from "./site.ts";

const LITTER = [
  "post.cmark~",
  ".post.cmark.swp",
  ".DS_Store",
  "#post.cmark#",
  "._post.cmark",
  "Thumbs.db",
  "notes/.hidden.md",
  ".git/config",
];

test("what editors and systems leave behind is ignored, in a live site too", () =>
  withBlog({ "post.cmark": article() }, async ({ build, edit, srcDir }) => {
    const clean = await build();
    const live = await openSite({ srcDir, defaults, cache: false, jobs: 1 });
    try {
      edit(Object.fromEntries(LITTER.map((name) => [name, "=base:broken"])));
      symlinkSync("someone@host.1234", join(srcDir, ".#post.cmark"));
      expect(await live.refresh([...LITTER, ".#post.cmark"].map((name) => join(srcDir, name)))).toBe(false);
    } finally {
      await live.close();
    }
    const site = await build();
    expect(site.diagnostics).toEqual([]);
    expect(site.urls).toEqual(clean.urls);
  }));

test("a link to a folder of articles is followed, and one that loops is an error that names it", () =>
  withBlog({}, async ({ build, srcDir }) => {
    const elsewhere = join(srcDir, "..", "elsewhere");
    mkdirSync(elsewhere);
    writeFileSync(join(elsewhere, "a.cmark"), article({ title: "Linked" }));
    symlinkSync(elsewhere, join(srcDir, "notes"));
    expect(headingOf((await build()).text("/notes/a.html"))).toBe("Linked");

    symlinkSync(srcDir, join(elsewhere, "back"));
    symlinkSync("self.cmark", join(srcDir, "self.cmark"));
    expect(faults(await build())).toEqual([
      expect.stringMatching(/^error \S*notes\/back .*loops/),
      expect.stringMatching(/^error self.cmark .*loops/),
    ]);
  }));

test("an article whose name changes only in letter case is there afterwards, under its new name", () =>
  withBlog({ "About.cmark": article() }, async ({ build, srcDir }) => {
    await build();
    renameSync(join(srcDir, "About.cmark"), join(srcDir, "about.cmark"));
    const { urls } = await build();
    expect(urls.filter((url) => /^\/about/i.test(url))).toEqual(["/about.html"]);
  }));

test("where the old and the new name are one file, as on a disk that ignores case, the page stays", () =>
  withBlog({ "About.cmark": article({ title: "Me" }) }, async ({ build, srcDir, outDir }) => {
    await build();
    // Like such a disk, this answers to the new name until the old one is removed.
    if (!existsSync(join(outDir, "about.html"))) symlinkSync("About.html", join(outDir, "about.html"));
    renameSync(join(srcDir, "About.cmark"), join(srcDir, "about.cmark"));
    expect(headingOf((await build()).text("/about.html"))).toBe("Me");
  }));

test("an output folder and a cache inside the source folder are never read as source", () =>
  withBlog({ "a.cmark": article() }, async ({ srcDir }) => {
    const outDir = join(srcDir, "www");
    const options = {
      srcDir,
      outDir,
      cacheDir: join(srcDir, "cache"),
      defaults,
      jobs: 1,
      config: { data: { search: false }, version: "1" },
    };
    await produce(options);
    const first = readdirSync(outDir, { recursive: true });
    expect(first).toContain("a.html");
    expect(await produce(options)).toMatchObject({ ok: true, written: 0 });
    expect(readdirSync(outDir, { recursive: true })).toEqual(first);
  }));

test("the outputs of a renamed or deleted article go, and the owner's files stay", () => {
  const gone = article({ topics: ["gone"] }) + section("base:dataset.json gone", [1]);
  return withBlog({ "old.cmark": article(), "deep/gone.cmark": gone }, async ({ build, edit, outDir }) => {
    expect((await build()).urls).toEqual(expect.arrayContaining(["/old.html", "/deep/gone.html", "/topics/gone.html"]));
    mkdirSync(join(outDir, ".git"));
    for (const name of ["CNAME", ".git/HEAD", "mine.html"]) writeFileSync(join(outDir, name), "mine");
    edit({ "old.cmark": null, "new.cmark": article(), "deep/gone.cmark": null });
    const { urls } = await build();
    expect(urls.filter((url) => /old|gone/.test(url))).toEqual([]);
    expect(urls).toEqual(expect.arrayContaining(["/new.html", "/CNAME", "/.git/HEAD", "/mine.html"]));
  });
});

test("a page can become a folder of the same name, and back", () =>
  withBlog({ "static/notes": "a file" }, async ({ build, edit, srcDir }) => {
    await build();
    edit({ "static/notes": null, "notes/a.cmark": article() });
    expect((await build()).has("/notes/a.html")).toBe(true);
    renameSync(join(srcDir, "notes"), join(srcDir, "moved"));
    edit({ "static/notes": "a file again" });
    expect((await build()).text("/notes")).toBe("a file again");
  }));
