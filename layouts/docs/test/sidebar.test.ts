import { describe, expect, it } from "vitest";
import { buildManual, linksIn, page, part, sidebarOf } from "./manual.ts";

describe("the sidebar from folders", () => {
  it("goes by order, then by name as people count", async () => {
    const site = await buildManual({
      "index.md": page("Start"),
      "zebra.md": page("Zebra", "order: 1"),
      "step-10.md": page("Ten"),
      "step-2.md": page("Two"),
      "02-deep_dives/b.md": page("B", "weight: -1"),
      "02-deep_dives/a.md": page("A long title", "sidebar_label: A"),
      "guide/index.md": page("The guide", "order: 2"),
      "guide/more/c.md": page("C"),
      "bundle/index.md": page("Bundle"),
      "secret.md": page("Secret", "sidebar: false"),
    });
    expect(site.diagnostics).toEqual([]);
    expect(sidebarOf(site.text("/"))).toBe(
      "Start, Zebra, The guide [Overview, More [C]], Deep dives [B, A], Bundle, Two, Ten",
    );
    expect(site.has("/secret.html")).toBe(true);
  });

  it("takes a README, or a page beside the folder, as the folder's own", async () => {
    const files = { "a.md": page("Alpha"), "a/x.md": page("X"), "b/README.md": page("Beta"), "b/y.md": page("Y") };
    expect(sidebarOf((await buildManual(files)).text("/"))).toBe("Alpha [Overview, X], Beta [Overview, Y]");
  });

  it("leads from a folder's URL to its README, unless it has an index", async () => {
    const site = await buildManual({ "a/README.md": page("A"), "b/README.md": page("B"), "b/index.md": page("Own") });
    expect(site.text("/a/")).toContain('content="0; url=/a/README.html"');
    expect(site.text("/b/")).not.toContain("refresh");
  });

  it("marks the current page, and opens the groups around it", async () => {
    const site = await buildManual({ "a/b/c.md": page("C"), "a/d/e.md": page("E") });
    const sidebar = part(site.text("/a/b/c.html"), 'id="docs-sidebar"');
    expect(linksIn(part(sidebar, 'aria-current="page"'))).toEqual(["/a/b/c.html"]);
    expect([...sidebar.matchAll(/<details open[^>]*><summary>(\w+)/g)].map(([, title]) => title)).toEqual(["A", "B"]);
  });
});

describe("the sidebar option", () => {
  const files = Object.fromEntries(
    ["Index", "Install", "Usage", "Extra", "api/One", "api/Two"].map((path) => [
      `${path.toLowerCase()}.md`,
      `# ${path.replace("api/", "")}\n\nText.\n`,
    ]),
  );

  it("gives a group its own page, and the entries of a folder", async () => {
    const site = await buildManual(files, { sidebar: [{ title: "Use", page: "usage", pages: ["extra", "api/*"] }] });
    expect(sidebarOf(site.text("/"))).toBe("Index, Use [Overview, Extra, One, Two], Install");
  });

  it("orders and groups plain files, and keeps those that it leaves out", async () => {
    const sidebar = [
      { title: "Basics", pages: ["usage", { title: "Setup", page: "./Install.md" }, "api/two"] },
      "api/",
      { title: "Source", url: "https://example.org/" },
    ];
    const site = await buildManual(files, { sidebar });
    expect(site.diagnostics).toEqual([]);
    expect(sidebarOf(site.text("/"))).toBe("Index, Basics [Usage, Setup, Two], API [One], Source, Extra");
    expect(linksIn(part(site.text("/api/one.html"), "docs-pagination"))).toEqual(["/api/two.html", "/extra.html"]);
  });

  it("can place the home page", async () => {
    const site = await buildManual(files, { sidebar: [{ title: "Start", pages: ["index", "usage"] }] });
    expect(sidebarOf(site.text("/"))).toMatch(/^Start \[Index, Usage\], API/);
    expect(site.text("/")).toContain("Text.");
  });

  it("keeps links within reach in a large manual", async () => {
    const many = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`many/${n}.md`, page(`P${n}`)]));
    const link = { title: "Chat", url: "https://example.org/" };
    const sidebar = [
      { title: "Links", pages: [link] },
      { title: "Mixed", pages: [link, "usage"] },
    ];
    const html = (await buildManual({ "usage.md": page("Usage"), ...many }, { sidebar })).text("/");
    expect(sidebarOf(html)).toBe("Links [Chat], Mixed, Many");
    expect(linksIn(part(html, 'id="docs-sidebar"'))).toEqual([link.url, "/usage.html", "/many/"]);
  });

  it("warns of a misspelt or repeated name", async () => {
    const { diagnostics } = await buildManual(files, { sidebar: ["instal", "usage", "usage.md"] });
    expect(diagnostics).toHaveLength(2);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ severity: "warning", hint: 'did you mean "install"?' }),
    );
    expect(diagnostics).toContainEqual(expect.objectContaining({ message: expect.stringContaining("twice") }));
  });

  it("names an item of the wrong shape", async () => {
    const { diagnostics } = await buildManual(files, { sidebar: [{ title: "A", pages: [{ label: "B" }] }] });
    expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("sidebar[0].pages[0]") }]);
  });
});

describe.each([
  ["one folder", (n: number) => `p${n}.md`],
  ["folders of ten", (n: number) => `f${Math.floor(n / 10)}/p${n}.md`],
])("many pages in %s", (_shape, pathOf) => {
  async function pagesOf(count: number) {
    const site = await buildManual(
      Object.fromEntries(Array.from({ length: count }, (_, n) => [pathOf(n), page(`P${n}`)])),
    );
    const urls = site.urls.filter((url) => url.endsWith(".html"));
    return new Map(urls.map((url) => [url.replace(/index\.html$/, ""), site.text(url)]));
  }

  it("cost output in proportion, and are all reached through sidebars", async () => {
    const [few, many] = [await pagesOf(50), await pagesOf(500)];
    const size = (pages) => [...pages.values()].join("").length;
    expect(size(many) / size(few)).toBeLessThan(11.5);

    const reached = new Set(["/", "/404.html"]);
    for (const url of reached) for (const link of linksIn(part(many.get(url), 'id="docs-sidebar"'))) reached.add(link);
    expect(reached).toEqual(new Set(many.keys()));
    const current = `/${pathOf(333).replace(".md", ".html")}`;
    expect(many.get(current)).toContain(`<a href="${current}" aria-current="page">P333</a>`);
  });
});
