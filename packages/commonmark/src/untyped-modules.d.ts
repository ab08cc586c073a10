declare module "markdown-it-emoji/lib/data/full.mjs" {
  const byName: Readonly<Record<string, string>>;
  export default byName;
}

declare module "markdown-it-footnote" {
  export default function footnotePlugin(parser: import("markdown-it").MarkdownIt): void;
}
