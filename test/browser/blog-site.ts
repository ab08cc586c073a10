import { article } from "../../layouts/blog/test/articles.ts";

export const picture = (hue: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800"><rect width="1200" height="800" fill="hsl(${hue} 55% 72%)"/><circle cx="880" cy="230" r="110" fill="#fff8"/><path d="M0 800V560l330-260 300 280 200-140 370 260v100z" fill="hsl(${hue} 40% 32%)"/></svg>`;

export const PARAGRAPH =
  "A starter is flour and water that has been left alone for long enough to become *interesting*. Feed it at the same hour each day, and keep it somewhere that you will see it. ";

const EVERYTHING = `${PARAGRAPH}See [the oven notes](oven.cmark), [a neighbour](https://example.org/bread) and #rye.[^1]

## Working out the dough

${PARAGRAPH.repeat(2)}Call \`hydration()\` with the weights.

\`\`\`js
// Baker's percentages are of the flour alone, so they add up to more than a hundred.
export const hydration = ({ flour, water }) => Math.round((water / flour) * 100) + "%";
\`\`\`

### Weights

| Flour | Water | Salt | Starter | First rise | Second rise | Temperature | Crust |
| --- | --: | --: | --: | --- | --- | --: | --- |
| Wholemeal | 380 | 10 | 100 | Overnight | Two hours | 240 | Blistered |
| Rye | 410 | 9 | 150 | Afternoon | Ninety minutes | 230 | Cracked |

> The dough is ready when it says so.

- [x] Feed the starter
- [ ] Shape the loaf

1. Fold
2. Rest, then read https://example.org/a/very/long/address/that/has/no/place/at/which/to/break/on/a/phone

![Hills at dawn](hills-1.svg)

[^1]: Rye ferments faster.
`;

const SUBJECTS = ["Salt", "Steam", "Scoring", "Cold proofing", "Shaping", "Milling", "Crumb", "Bagels", "Flatbread"];
const TOPICS = ["bread", "technique", "equipment", "grain", "history of baking at home", "C#"];

const notes = SUBJECTS.flatMap((subject, index) =>
  ["Notes on", "More about"].map((start, half) => [
    `note-${index}-${half}.cmark`,
    article({
      title: `${start} ${subject.toLowerCase()}`,
      date: `2025-0${index + 1}-1${half}`,
      topics: [TOPICS[index % 6], TOPICS[(index * half) % 4]],
      summary: `What a month of paying attention to ${subject.toLowerCase()} changed.`,
      content: `${PARAGRAPH}${index % 3 ? "" : "[Start here](/starter.html)."}`,
    }),
  ]),
);

const hills = [1, 2, 3, 4, 5];
const post = { topics: ["bread", "technique"], content: EVERYTHING };

/** A blog with each kind of page, published under `/blog`. */
export const blogFiles = {
  "kitchen-sink.json": JSON.stringify({
    title: "Slow Loaves",
    author: "The baker",
    publishURL: "https://example.com/blog/",
    license: "CC-BY-4.0",
    pageSize: 8,
    linkedSites: [{ baseURL: "https://example.org/", siteTitle: "A neighbour" }],
  }),
  ...Object.fromEntries(notes),
  ...Object.fromEntries(hills.map((n) => [`hills-${n}.svg`, picture(n * 65)])),
  "index.cmark": article({
    title: "Slow Loaves",
    layout: "index",
    content: "Notes from a small kitchen, on bread that takes its time.",
  }),
  "starter.cmark": article({
    ...post,
    title: "Keeping a starter alive through the winter",
    date: "2026-03-01",
    summary: "Less flour, more patience, and a warm shelf.",
    imageLink: "hills-2.svg",
    sections: {
      "base:social.json": { github: "example", mastodon: "@baker@example.org" },
      "base:glossary.json": {
        glossary: [{ term: "Levain", definition: "A portion of starter, built up for one bake." }],
      },
    },
  }),
  "oven.cmark": article({
    ...post,
    title: "Knowing your oven",
    date: "2026-03-09",
    publicationStatus: "Upcoming",
    summary: "Hot spots, and what to do about them.",
  }),
  "yeast.cmark": article({
    title: "Dried yeast",
    date: "2026-01-05",
    publicationStatus: "Archived",
    content: PARAGRAPH,
  }),
  "draft.cmark": article({ title: "Half an idea", date: "2026-01-02", publicationStatus: "Draft", content: PARAGRAPH }),
  "manual.cmark": article({ ...post, title: "The house method", layout: "documentation" }),
  "walks.cmark": article({
    title: "Walks while the dough rises",
    layout: "gallery",
    content: `Five mornings.\n\n${hills.map((n) => `![Hills, day ${n}](hills-${n}.svg)`).join("\n")}`,
  }),
  "timer.cmark": article({ title: "Timer", layout: "application", content: "# Timer\n\nForty minutes." }),
  "arabic.cmark": article({
    title: "خبز الصباح",
    lang: "ar",
    date: "2025-12-01",
    topics: ["bread"],
    content: "دقيق وماء وملح.\n\n- دقيق\n- ماء",
  }),
  "recipes/_index.md": "---\ntitle: Recipes\n---\nThe ones that work.\n",
  "recipes/focaccia.md": "---\ntitle: Focaccia\ndate: 2025-11-02\n---\nMore oil than seems wise.\n",
};

export const blogPages = {
  home: "/",
  "second page": "/page/2/",
  article: "/starter.html",
  upcoming: "/oven.html",
  archived: "/yeast.html",
  draft: "/draft.html",
  documentation: "/manual.html",
  gallery: "/walks.html",
  application: "/timer.html",
  "right-to-left": "/arabic.html",
  folder: "/recipes/",
  topic: "/topics/bread.html",
  hashtag: "/hashtags/rye.html",
  glossary: "/glossary.html",
  topics: "/browse/topics.html",
  snippets: "/browse/snippets.html",
  images: "/browse/images.html",
  "not found": "/404.html",
};
