import {
  defineExtension,
  defineFormat,
  type Extension,
  type Format,
  type Section,
  type SectionContext,
  SiteError,
} from "@kitchensink/core";
import { bodyOf, type PlacedText, sectionScope } from "@kitchensink/ext-dataset";
import type { Analysis } from "dhall-ts/service";
import type { Scope } from "./bindings.ts";
import type { Access } from "./host.ts";
import { sectionsOf } from "./result.ts";
import { scanDhall } from "./scan.ts";
import { dhallSettings } from "./settings.ts";

export { textOf } from "./result.ts";
export { type DhallSettings, dhallSettings } from "./settings.ts";
export type { Access as DhallAccess, Scope as DhallScope };

/** Evaluates to JSON data, with `scope` as `kitchensink`. The language is loaded on first use. */
export async function evaluateDhall(source: PlacedText, scope: Scope, access: Access): Promise<unknown> {
  return (await import("./evaluate.ts")).evaluateSource(source, scope, access);
}

/** Checks the syntax and reads every import through `access`, for a text whose scope is not known yet. */
export async function readDhallImports(source: PlacedText, access: Access): Promise<void> {
  return (await import("./evaluate.ts")).resolveSource(source, access);
}

/** Answers an editor's questions about a Dhall section, in offsets of its body, with `kitchensink` in scope. */
export async function analyzeDhallSection(section: Section, context: SectionContext): Promise<Analysis> {
  return (await import("./analyze.ts")).analyzeSource(bodyOf(section, context.source), sectionScope(context), context);
}

const dhall = defineFormat({
  name: "dhall",
  kind: "preprocessor",
  scan: scanDhall,
  async analyze(section, context) {
    const analysis = await analyzeDhallSection(section, context);
    return {
      completions: (offset) => analysis.completions(offset),
      hover: (offset) => analysis.hover(offset).then((found) => found && { ...found, text: found.markdown }),
      definition: (offset) => analysis.definition(offset),
      format: () => analysis.format(),
    };
  },
  async expand(section, context) {
    const source = bodyOf(section, context.source);
    return sectionsOf(await evaluateDhall(source, sectionScope(context), context), section);
  },
});

/** Later versions of the original KitchenSink have these. */
const tramaj = ["tramaj", "tramaj-doc", "tramaj-json", "tramaj-lib"].map(
  (name): Format => ({
    name,
    kind: "preprocessor",
    expand(_section, { location }) {
      const hint = "write the section in Dhall or in Mustache";
      throw new SiteError(`the format "${name}" is not supported`, { location, hint });
    },
  }),
);

const extension: Extension = defineExtension({
  name: "dhall",
  apiVersion: 1,
  settings: dhallSettings,
  formats: [dhall, ...tramaj],
});

export default extension;
