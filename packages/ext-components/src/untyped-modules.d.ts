declare module "markdown-it-deflist" {
  export default function definitionListPlugin(parser: import("@kitchensink/commonmark").MarkdownIt): void;
}
