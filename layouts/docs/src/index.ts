import { defineLayout, type Layout, pure } from "@kitchensink/core";
import { RESERVED_IDS, Redirect, themeRenderers } from "@kitchensink/layout-kit";
import { planManual } from "./manual.ts";
import { type DocsOptions, optionsSchema } from "./options.ts";
import { DocsPage, FramedPage, NotFoundPage } from "./page/renderers.tsx";
import { SHELL_IDS } from "./page/shell.tsx";
import { siteTargets, termPages } from "./targets.ts";

export type { SidebarRow } from "./navigation/sidebar.ts";
export type { DocsOptions, SidebarItem } from "./options.ts";
export { Breadcrumbs, EditLink, Footer, Header, OnThisPage, PageTitle, Pagination } from "./page/parts.tsx";
export { Sidebar } from "./page/sidebar.tsx";

/** A manual: a sidebar, a table of contents, breadcrumbs, and links to the previous and the next page. */
const docs: Layout<object, DocsOptions> = defineLayout({
  name: "docs",
  metaSchema: optionsSchema,
  extraSectionTypes: [],
  renderers: [DocsPage, NotFoundPage, Redirect, ...themeRenderers],
  reservedIds: [...RESERVED_IDS, ...SHELL_IDS],
  termPages,
  showsUntranslated: true,
  page: FramedPage,
  // `siteTargets` reports the outline's faults.
  frame(_prefix, options, site) {
    const { frame, linked } = planManual(site, options, () => {});
    return { ...frame, linked };
  },
  siteTargets,
});

export default pure(docs);
