import type { DefaultPlugins } from "@kitchensink/engine";

const EXTENSIONS = [
  "@kitchensink/commonmark",
  "@kitchensink/ext-markdown",
  "@kitchensink/layout-kit/assets",
  "@kitchensink/layout-kit/private-files",
  "@kitchensink/layout-kit/sitemap",
  "@kitchensink/layout-kit/aliases",
  "@kitchensink/layout-kit/editions",
  "@kitchensink/layout-kit/frame",
  "@kitchensink/layout-kit/git-dates",
  "@kitchensink/ext-glossary",
  "@kitchensink/ext-license",
  "@kitchensink/ext-dataset",
  "@kitchensink/ext-dhall",
  "@kitchensink/ext-mustache",
  "@kitchensink/ext-generator",
  "@kitchensink/ext-graphviz",
  "@kitchensink/ext-templates",
  "@kitchensink/ext-images",
  "@kitchensink/ext-search",
  "@kitchensink/ext-callouts",
  "@kitchensink/ext-code",
  "@kitchensink/ext-components",
  "@kitchensink/ext-wiki-links",
];

const LAYOUTS = ["@kitchensink/layout-blog", "@kitchensink/layout-docs", "@kitchensink/layout-pages"];

/** For the error of a site that uses a section or a format whose extension is off. */
const PROVIDERS = {
  "base:glossary": "@kitchensink/ext-glossary",
  "ext:glossary": "@kitchensink/ext-glossary",
  "ext:license": "@kitchensink/ext-license",
  "base:dataset": "@kitchensink/ext-dataset",
  "ext:dataset": "@kitchensink/ext-dataset",
  "ext:chart": "@kitchensink/ext-dataset",
  "generator:cmd": "@kitchensink/ext-generator",
  "ext:bibliography": "@kitchensink/ext-citations",
  "ext:mermaid": "@kitchensink/ext-diagrams",
  "ext:graphviz": "@kitchensink/ext-diagrams",
  bib: "@kitchensink/ext-citations",
  cmark: "@kitchensink/commonmark",
  dhall: "@kitchensink/ext-dhall",
  mustache: "@kitchensink/ext-mustache",
};

export function defaultPlugins(layout: "blog" | "pages"): DefaultPlugins {
  return {
    layout: `@kitchensink/layout-${layout}`,
    extensions: EXTENSIONS,
    resolveFrom: import.meta.url,
    urls: new Map([...LAYOUTS, ...EXTENSIONS].map((name) => [name, import.meta.resolve(name)])),
    providers: PROVIDERS,
  };
}
