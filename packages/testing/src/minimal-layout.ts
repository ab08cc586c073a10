import { defineLayout, pure, type SomeLayout } from "@kitchensink/core";
import * as v from "valibot";

/** A page for each article, in the frame that core gives a layout with none of its own. */
const minimalLayout: SomeLayout = defineLayout({
  name: "minimal",
  metaSchema: v.object({}),
  extraSectionTypes: [],
  siteTargets: (_prefix, _meta, site) =>
    site.articles.map(({ url, source, title, date, flow, slots }) => ({
      destination: url,
      source,
      productionRule: site.page({ title, url, flow, slots }),
      summary: { title, kind: "article", date: date?.instant },
    })),
});

export default pure(minimalLayout);
