import type { Withholding } from "@kitchensink/core";

/** The reasons that the engine itself has for not publishing a source. Extensions bring the others. */
export const REASONS = {
  excluded: { reason: '"exclude" in the configuration names it', publishedWhen: "never" },
  dotName: { reason: "names that start with a dot are skipped" },
  packages: { reason: "installed packages are skipped" },
  setup: {
    reason: "the configuration, local plugins and what they import are never published",
    publishedWhen: "never",
  },
  cache: { reason: "the cache is never published", publishedWhen: "never" },
  output: { reason: "the output folder is never read as source", publishedWhen: "never" },
  sourceInOutput: {
    reason: "sources in the output folder are not built",
    hint: "give --outDir another folder, or move them out of it",
    severity: "warning",
    publishedWhen: "never",
  },
  earlierOutput: {
    reason: "folders that an earlier build wrote are not read as source",
    hint: 'remove them or list them in "exclude"; to publish one, list it in "include"',
    severity: "notice",
  },
  amongOutputs: {
    reason: "a build wrote into these source folders, so only the files that they held before are read",
    hint: "remove the outputs from them, and the file .kitchen-sink-output",
    severity: "warning",
  },
  subfolder: { reason: '"subfolders" is false in the configuration' },
  originalSubfolder: {
    reason: "the original KitchenSink reads no subfolders, so these are skipped",
    hint: 'set "subfolders" to true to build them, or to false',
    severity: "notice",
  },
  unknownType: { reason: "files of no known type are not published" },
  draft: { reason: "it is a draft", publishedWhen: "drafts" },
} as const satisfies Readonly<Record<string, Withholding>>;
