import { defineExtension, type Extension } from "@kitchensink/core";
import { missingPages } from "./missing-pages.ts";
import { wikiLinks } from "./rule.ts";

const extension: Extension = defineExtension({
  name: "wiki-links",
  apiVersion: 1,
  syntax: [wikiLinks],
  check: missingPages,
});

export default extension;
