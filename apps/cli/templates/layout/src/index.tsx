import { Content, defineLayout, defineRenderer, type PageProps, Slot, settings, url } from "@kitchensink/core";
import * as v from "valibot";

interface Link {
  readonly title: string;
  readonly href: string;
}

// A renderer shows only what is in its props. That is what lets a build skip the pages that have not changed.
const Page = defineRenderer("page", ({ title, flow, slots, frame }: PageProps<{ home: Link }>) => (
  <html lang={settings().lang}>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      <Slot name="head" of={slots} />
    </head>
    <body>
      <nav>
        <a href={url(frame.home.href)}>{frame.home.title}</a>
      </nav>
      <main data-pagefind-body>
        <h1>{title}</h1>
        <Slot name="article-header" of={slots} />
        <Content of={flow} />
        <Slot name="article-footer" of={slots} />
      </main>
      <Slot name="body-end" of={slots} />
    </body>
  </html>
));

const List = defineRenderer("list", ({ links }: { links: readonly Link[] }) => (
  <ul>
    {links.map(({ title, href }) => (
      <li>
        <a href={url(href)}>{title}</a>
      </li>
    ))}
  </ul>
));

export default defineLayout({
  name: "FILL_key",
  metaSchema: v.object({ homeTitle: v.optional(v.string(), "Home") }),
  extraSectionTypes: [],
  renderers: [Page, List],
  page: Page,
  frame: (prefix, meta) => ({ home: { title: meta.homeTitle, href: prefix } }),
  siteTargets(prefix, meta, site) {
    const articles = site.articles.map(({ url, source, title, flow, slots }) => ({
      destination: url,
      source,
      productionRule: site.page({ title, url, flow, slots }),
      summary: { title, kind: "article" },
    }));
    const links = site.articles.map(({ title, url }) => ({ title, href: url }));
    const home = {
      destination: prefix,
      productionRule: site.page({ title: meta.homeTitle, url: prefix, flow: [List({ links })] }),
      summary: { title: meta.homeTitle, kind: "listing" },
      // An article named `index` takes its place.
      fallback: true,
    };
    return [...articles, home];
  },
});
