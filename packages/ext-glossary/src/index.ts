import { defineExtension, type Extension, pure } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import { glossary } from "./section.tsx";
import { type Definition, Terms } from "./terms.tsx";

export { type Glossary, type GlossaryEntry, glossary } from "./section.tsx";

const extension: Extension = defineExtension({
  name: "glossary",
  apiVersion: 1,
  sectionTypes: [glossary],
  renderers: [Terms],
  siteTargets(prefix, site) {
    const template = site.articles.find(({ layout }) => layout === "glossary");
    const definitions: Definition[] = [];
    for (const { ext, title, url, layout } of site.articles) {
      for (const section of ext.glossary) {
        // A template has no page of its own to link to.
        const home = layout === "glossary" ? `${prefix}glossary.html` : url;
        for (const entry of section.glossary) definitions.push({ ...entry, title, url: home });
      }
    }
    if (!template && definitions.length === 0) return [];

    const title = word("glossary");
    const destination = `${prefix}glossary.html`;
    const productionRule = site.page({ title, url: destination, flow: [Terms(definitions)], css: template?.css });
    const summary = { title, kind: "glossary" };
    return [{ destination, productionRule, summary, fallback: true, source: template?.source }];
  },
});

export default pure(extension);
