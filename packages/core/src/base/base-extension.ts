import { API_VERSION, defineExtension, type Extension } from "../plugins/extension.ts";
import { baseFormats } from "./base-formats.ts";
import { baseTaxonomies } from "./base-taxonomies.ts";
import { contentSections } from "./content-sections.tsx";
import { metadataSections } from "./metadata-sections.ts";
import { workspaceFiles } from "./workspace-files.ts";

/** The sections and formats that every site has. They register as any extension's do. */
export const baseExtension: Extension = defineExtension({
  name: "base",
  apiVersion: API_VERSION,
  sectionTypes: [...metadataSections, ...contentSections],
  formats: baseFormats,
  withholdSources: () => workspaceFiles,
  taxonomies: baseTaxonomies,
});
