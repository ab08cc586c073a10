import { defineSectionType, type SectionType } from "../plugins/section-type.ts";
import { Content } from "../rendering/content.ts";
import { firstOnly } from "./first-only.ts";

const base = { namespaces: ["base"], kept: false } as const;

const summary = defineSectionType({
  ...base,
  key: "summary",
  description: "What listings, feeds and link previews say of the article",
  body: "prose",
  load: ({ html, text }, context) => firstOnly({ html, text: text.replace(/\s+/g, " ").trim() }, context),
  fields: (first) => ({ summary: first }),
});

const mainContent = defineSectionType({
  ...base,
  key: "main-content",
  description: "The article's text",
  body: "prose",
  isMainText: true,
  render: ({ html }) => (
    <section class="main-section">
      <Content of={html} />
    </section>
  ),
});

const mainCss = defineSectionType({
  ...base,
  key: "main-css",
  description: "Styles for this page alone",
  // In any format, as in the Haskell KitchenSink, where Dhall and Mustache could not give "css".
  body: "text",
  load(_css, { earlier, section, store }) {
    const sheets = [...earlier.map((loaded) => loaded.section), section].filter(({ key }) => key === section.key);
    return store(sheets.map(({ body }) => body).join("\n"));
  },
  fields: (css) => ({ css }),
});

const takenOff = defineSectionType({
  ...base,
  key: "taken-off",
  description: "Scraps that are never published",
  body: "ignored",
  named: "optional",
});

export const contentSections: readonly SectionType[] = [summary, mainContent, mainCss, takenOff];
