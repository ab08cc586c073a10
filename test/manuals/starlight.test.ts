import { describe, expect, it } from "vitest";
import { buildManual } from "./manual.ts";

const CONFIG = `import starlight from "@astrojs/starlight";
const locales = { root: { label: "English", lang: "en" }, "pt-br": { label: "Português", lang: "pt-BR" } };
export default defineConfig({
  site: process.env.URL || "https://example.org",
  base: "/kilns",
  redirects: { "/old": "/kilns/guides/fire/" },
  integrations: [starlight({
    title: "Kilns", // The name.
    locales,
    social: links(),
    customCss: ["./a.css"],
    sidebar: [{ label: "Guides", translations: { "pt-BR": "Guias" }, items: [{ autogenerate: { directory: "guides" } }] }],
  })],
});`;
const FIRE = `import { Tabs, TabItem } from "@astrojs/starlight/components";
import burn from "./burn.sh?raw";

export const fuel = \`wood

and gas\`;

{/* Not shown */}
Use \`<Tabs>\` and \\{braces}, {frontmatter.title} {1 + 1} <Badge text="New" variant="tip" />
[Home](/kilns/)

<Steps>

1. Choose.

   <Tabs syncKey="fuel">
   \t<TabItem label="Wood">
   \t\t\t~~~js
   \t\t\tif (a) {
   \t\t\t\t<b />
   \t\t\t}
   \t\t\t~~~
   \t</TabItem>
   </Tabs>

2. Light.

</Steps>

<CardGrid>
\t\t<Card title="A &amp; B">
\t\t\t- one
\t\t\t\t- two
\t\t</Card>
</CardGrid>

<Code code={burn} lang="sh" />
<Code code={fuel} />

<div className="box">
    *Inside* <Potter name="Ada" />
</div>

<Gallery images={all()}>Some **pots**.</Gallery>
`;
const page = (title: string, more = "", body = "") => `---\ntitle: ${title}\n${more}\n---\n${body}`;
const HOME = page(
  "Start",
  "template: splash\nhero:\n  tagline: Hot pots\n  actions: [{ text: Go, link: /kilns/guides/fire/ }]",
);
const CONTENT = {
  "index.mdx": HOME,
  "guides/fire.mdx": page("Fire", "sidebar: { order: 2 }", FIRE),
  "guides/burn.sh": "burn --all\n",
  "guides/Wet Clay.md": page("Wet clay", "sidebar: { order: 1, label: Clay }", "{kept}"),
  "guides/hidden.md": page("Unlisted", "slug: else/where\nsidebar: { hidden: true }"),
  "guides/draft.mdx": page("Draft", "draft: true"),
  "guides/_partial.mdx": page("Partial"),
  "pt-br/index.mdx": HOME,
  "pt-br/guides/Wet Clay.md": page("Barro", "sidebar: { order: 1 }"),
};

// The URLs follow Starlight's manual.
const site = await buildManual({
  ...Object.fromEntries(Object.entries(CONTENT).map(([path, text]) => [`src/content/docs/${path}`, text])),
  "astro.config.mjs": CONFIG,
  "_components/potter.mustache": "<b>Potter {{name}}</b>",
  "public/paper.txt": "",
  "src/assets/unused.svg": "<svg/>",
  "src/lib/private.ts": "",
  "README.md": "# About the repository",
});
const fire = site.main("/guides/fire/");

describe("a site of Starlight", () => {
  it("has a sidebar for each language, with pages that stand in for missing ones", () => {
    expect(site.sidebar("/guides/fire/")).toBe("Start, Guides, Clay, Fire");
    expect(site.sidebar("/pt-br/guides/fire/")).toBe("Start, Guias, Barro, Fire");
    expect(site.page("/pt-br/")).toContain('<html lang="pt-BR"');
  });

  it("keeps its URLs, its redirects and those of release 1.0", () => {
    expect(site.urls).toEqual(expect.arrayContaining(["/else/where/index.html", "/paper.txt"]));
    const from = ["/old/", "/src/content/docs/pt-br/guides/Wet Clay.html"];
    expect(from.map(site.redirect)).toEqual(["/kilns/guides/fire/", "/kilns/pt-br/guides/wet-clay/"]);
    expect(fire).toMatch(/id="_top".*<a href="\/kilns\/">Home/s);
  });

  it("hides what Starlight hides", () => {
    expect(site.urls.filter((url) => /draft|partial|unused|private|README|burn|mdx/.test(url))).toEqual([]);
  });

  it("draws components, however they are indented", () => {
    expect(fire).toMatch(/ks-steps.*<li>.*data-sync-key="fuel".*Wood.*<pre.*<\/li>\s*<li>\s*<p>Light/s);
    expect(fire).toMatch(/ks-card-grid.*A &amp; B.*<li>one\s*<ul>\s*<li>two/s);
    expect(fire).toMatch(/<div class="box">\s*<p><em>Inside<\/em>.*<b>Potter Ada<\/b>/s);
    expect(site.code("/guides/fire/")).toEqual(["if (a) {\n\t<b />\n}", "burn --all", "wood\n\nand gas"]);
    expect(site.main("/")).toMatch(/Hot pots.*href="\/kilns\/guides\/fire\/"[^>]*>Go/s);
  });

  it("reads literals, and shows no JavaScript", () => {
    expect(site.words("/guides/fire/")).toContain("Use <Tabs> and {braces}, Fire New Home");
    expect(fire).toContain("Some <strong>pots</strong>.");
    expect(fire).not.toMatch(/import|export|Not shown/);
    expect(site.words("/guides/wet-clay/")).toContain("{kept}");
  });

  it("names what it does not carry over", () => {
    expect(site.faults).toEqual([
      "astro.config.mjs:10 JavaScript is not run, so these options of Starlight are not known (1): social",
      "astro.config.mjs:11 these options of Starlight are not used (1): customCss",
      "src/content/docs/guides/fire.mdx:13 JavaScript is not run, so this expression is left out",
      "src/content/docs/guides/fire.mdx:48 the component <Gallery> is not run, so only the prose inside it shows",
    ]);
  });

  it("builds from its folder of content alone, and finds the languages there", async () => {
    const alone = await buildManual(CONTENT);
    expect(alone.sidebar("/pt-br/guides/wet-clay/")).toBe("Start, Guides, Barro, Fire");
    expect(alone.redirect("/pt-br/guides/Wet Clay.html")).toBe("/pt-br/guides/wet-clay/");
  });

  it("says where a tag is left open", async () => {
    const broken = await buildManual({ "index.mdx": `${HOME}\n<Tabs>\n` });
    expect(broken.faults).toContain("index.mdx:9 <Tabs> is never closed");
  });
});
