import { defineLayout, type Layout, pure } from "@kitchensink/core";
import * as v from "valibot";
import { FramedPage, HtmlPage } from "./renderers.ts";
import { assetType, pageType, partType } from "./sources.ts";
import { defaultFrame, siteTargets } from "./targets.ts";

/** Hand-written HTML pages, put together from `.layouts/`, `.components/` and `.templates/`. */
const pages: Layout<object, object> = defineLayout({
  name: "pages",
  metaSchema: v.object({}),
  extraSectionTypes: [],
  fileTypes: [pageType, partType, assetType],
  renderers: [HtmlPage],
  page: FramedPage,
  frame: (_prefix, _meta, site) => defaultFrame(site),
  siteTargets: (_prefix, _meta, site) => siteTargets(site),
});

export default pure(pages);
