import { defineExtension, type Extension } from "@kitchensink/core";
import { codeBlocks } from "./code-blocks.ts";
import { include } from "./include.tsx";
import { includedLinks } from "./included-links.ts";

export type { Excerpt, ExcerptChoice } from "./excerpt.ts";
export { type Included, type IncludeRequest, readIncluded } from "./read-included.ts";

const extension: Extension = defineExtension({
  name: "code",
  apiVersion: 1,
  sectionTypes: [include],
  syntax: [codeBlocks, includedLinks],
});

export default extension;
