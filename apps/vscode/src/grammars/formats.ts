import type { Rule } from "./rule.ts";

/** How to colour a body. */
export interface BodyFormat {
  /** A pattern for the format's name in a header. */
  readonly names: string;
  readonly contentName: string;
  readonly patterns: readonly Rule[];
}

function embedded(language: string, scope: string, names = language): BodyFormat {
  return { names, contentName: `meta.embedded.block.${language}`, patterns: [{ include: scope }] };
}

const CSV: Rule[] = [
  { name: "string.quoted.double.csv", begin: '"', end: '"' },
  { name: "constant.numeric.csv", match: String.raw`(?<=^|,)-?\d+(?:\.\d+)?(?=,|$)` },
  { name: "punctuation.separator.csv", match: "," },
];

/** The formats that are not prose. The last takes any other, and those whose grammar the editor lacks. */
export const BODY_FORMATS: readonly BodyFormat[] = [
  embedded("json", "source.json"),
  embedded("yaml", "source.yaml", "ya?ml"),
  embedded("toml", "source.toml"),
  embedded("css", "source.css"),
  embedded("html", "text.html.basic"),
  embedded("dhall", "source.dhall"),
  embedded("bibtex", "text.bibtex", "bib|bibtex"),
  { names: "csv", contentName: "meta.embedded.block.csv", patterns: CSV },
  { names: String.raw`[\w-]+`, contentName: "meta.embedded.block.text", patterns: [] },
];
