import {
  defineExtension,
  defineFileType,
  defineFormat,
  defineSectionType,
  type ExtensionFactory,
  withOptions,
} from "@kitchensink/core";
import * as v from "valibot";
import { sourceOf } from "./library.ts";
import { readBibtex } from "./read-bibtex.ts";
import { citationRule } from "./rule.ts";

export interface CitationsOptions {
  /** BibTeX files that every article may cite, from the source folder. Default: `references.bib`, if it is there. */
  readonly files?: string[] | undefined;
  readonly style?: "author-date" | "numeric" | undefined;
}

const optionsSchema = v.object({
  files: v.optional(v.array(v.string())),
  style: v.optional(v.picklist(["author-date", "numeric"]), "author-date"),
});

const bib = defineFormat({ name: "bib", kind: "text" });

/** Citations read it from wherever it stands. Loading it tells of its faults where nothing cites it too. */
const bibliography = defineSectionType({
  key: "bibliography",
  description: "The works that the article cites",
  body: "text",
  formats: ["bib"],
  kept: false,
  load: (_body, context) => void readBibtex(sourceOf(context.section, context)),
});

/** Known, so that it gets no warning, and never published: it may hold its owner's notes. */
const bibtexFile = defineFileType({ name: "bibtex", matches: (path) => /\.bib$/i.test(path) });

const citations: ExtensionFactory<CitationsOptions> = withOptions(optionsSchema, (options) =>
  defineExtension({
    name: "citations",
    apiVersion: 1,
    formats: [bib],
    sectionTypes: [bibliography],
    fileTypes: [bibtexFile],
    syntax: [citationRule(options)],
  }),
);

export default citations;
