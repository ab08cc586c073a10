import { PARAGRAPH, picture } from "./blog-site.ts";

const page = (front: object, text = `${PARAGRAPH}\n\n${PARAGRAPH}`) =>
  `---\n${JSON.stringify(front, null, 1)}\n---\n${text}\n`;

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="16" fill="#c9772e"/><path d="m9 19 5-8m1 11 6-10m0 10 4-6" stroke="#fff" stroke-width="2.5" stroke-linecap="round"/></svg>`;
const ARABIC = "الخميرة دقيق وماء تُركا وقتًا كافيًا. أطعمها في الساعة نفسها كل يوم، وضعها حيث تراها. ";
const GUIDE = `${PARAGRAPH}\n\n## Weighing\n\n${PARAGRAPH}\n\n> [!TIP]\n> Weigh the water too.\n\n## Mixing\n\n${PARAGRAPH}`;

const SIDEBAR_LAYOUT = `import { extendLayout, url } from "@kitchensink/core";
import blog, { Sidebar } from "@kitchensink/layout-blog";

export default extendLayout(blog, {
  components: [
    Sidebar.replaceWith(() => (
      <aside class="site-sidebar">
        <h2>From the kitchen</h2>
        <p>Short notes between bakes.</p>
        <ul>{["One", "Two"].map((name) => <li><a href={url("/about.html")}>{name}</a></li>)}</ul>
      </aside>
    )),
  ],
});`;

const EVENTS_EXTENSION = `import { defineExtension, rawHtml } from "@kitchensink/core";

export default defineExtension({
  name: "events",
  apiVersion: 1,
  siteTargets(prefix, site) {
    const [title, url] = ["Events", prefix + "events.html"];
    const productionRule = site.page({ title, url, flow: [rawHtml("<p>A bake every Saturday.</p>")] });
    return prefix === "/manual/" ? [{ destination: url, summary: { title, kind: "page" }, productionRule }] : [];
  },
});`;

const english = { series: "A first loaf", authors: ["The baker", "The miller"], tags: ["bread", "technique"] };
const arabic = { series: "الرغيف الأول", authors: ["الخباز"], tags: ["خبز"] };

/** A site that sets every key of the frame: a blog in three languages, with a manual in two versions. */
export const finishedFiles = {
  "kitchen-sink.json": JSON.stringify({
    title: "Slow Loaves",
    description: "Notes from a small kitchen, on bread that takes its time.",
    publishURL: "https://example.com/blog/",
    license: "CC-BY-4.0",
    author: "The baker",
    extensions: ["./events.tsx", "@kitchensink/ext-social-cards", "@kitchensink/ext-wiki-links/backlinks"],
    logo: "logo.svg",
    menu: [
      { title: "About", url: "about.md" },
      {
        title: "Read",
        children: [
          { title: "Series", url: "/series/" },
          { title: "Start here", children: [{ title: "Feeding a starter", url: "feeding.md" }] },
          { title: "A neighbour", url: "https://example.org/" },
        ],
      },
    ],
    footer: "Baked at home. Read [about this site](about.md).",
    social: { github: "example", mastodon: "@baker@example.org", email: "baker@example.org" },
    taxonomies: { series: {}, authors: {} },
    archive: true,
    related: 3,
    languages: {
      en: {},
      fr: {},
      ar: {
        title: "أرغفة على مهل",
        description: "ملاحظات من مطبخ صغير.",
        menu: [{ title: "اقرأ", children: [{ title: "إطعام الخميرة", url: "feeding.md" }] }],
        footer: "خُبز في البيت.",
      },
    },
    mounts: [
      {
        at: "/manual/",
        source: "manual",
        title: "Manual",
        layout: "@kitchensink/layout-docs",
        version: "2.0",
        settings: {
          sidebar: [{ title: "The club", pages: ["dough", { title: "Events", url: "/manual/events.html" }] }],
        },
      },
      { at: "/manual/1.0/", source: "old-manual", versionOf: "/manual/" },
      { at: "/notes/", source: "notes", title: "Notes", layout: "./notes-layout.tsx" },
    ],
  }),
  "events.tsx": EVENTS_EXTENSION,
  "notes-layout.tsx": SIDEBAR_LAYOUT,
  "logo.svg": LOGO,
  "hills.svg": picture(130),
  "about.md": page({ title: "About", layout: "page" }, `${PARAGRAPH}Start with [feeding](feeding.md).`),
  "flour.md": page({ ...english, title: "Choosing flour", date: "2025-11-02" }),
  "feeding.md": page({ ...english, title: "Feeding a starter", date: "2026-01-10", updated: "2026-02-01" }),
  "baking.md": page({ ...english, title: "The day of the bake", date: "2026-02-14" }),
  "hills.md": page({ title: "A walk while the dough rises", date: "2026-03-01", tags: ["bread"], cover: "hills.svg" }),
  "rye.md": page({
    title: "Rye, and why it sticks to everything",
    date: "2024-09-21",
    series: "Grains",
    tags: ["bread"],
  }),
  "ar/flour.md": page({ ...arabic, title: "اختيار الدقيق", date: "2025-11-02" }, `${ARABIC}[الخميرة](feeding.md)`),
  "ar/feeding.md": page(
    { ...arabic, title: "إطعام الخميرة", date: "2026-01-10" },
    `${ARABIC}\n\n> [!TIP]\n> زِن الماء.`,
  ),
  "ar/salt.md": page({ title: "الملح", date: "2026-02-10", tags: ["خبز"] }, ARABIC),
  "notes/steam.md": page({ title: "Steam", date: "2026-03-02" }),
  "manual/index.md": page({ title: "The house method" }),
  "manual/dough.md": page({ title: "Making the dough" }, GUIDE),
  "manual/ar/index.md": page({ title: "طريقة البيت" }, ARABIC),
  "old-manual/index.md": page({ title: "The house method" }),
  "old-manual/dough.md": page({ title: "Making the dough" }, GUIDE),
};

export const finishedPages = {
  "home page with a logo, a menu and a footer": "/",
  "plain page": "/about.html",
  "part of a series, with related posts": "/feeding.html",
  "article with a cover": "/hills.html",
  "index of terms": "/series/",
  "term's page": "/series/A-first-loaf.html",
  archive: "/archive/",
  "blog with a sidebar": "/notes/steam.html",
  "Arabic part of a series": "/ar/feeding.html",
  "Arabic archive": "/ar/archive/",
  "manual with both switchers": "/manual/dough.html",
  "old version": "/manual/1.0/dough.html",
  "untranslated page, in Arabic": "/ar/manual/dough.html",
  "extension's page in the sidebar": "/manual/events.html",
};
