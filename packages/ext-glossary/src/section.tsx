import { defineSectionType, type SectionType } from "@kitchensink/core";
import * as v from "valibot";

export interface GlossaryEntry {
  readonly term: string;
  readonly definition: string;
}

export interface Glossary {
  readonly glossary: readonly GlossaryEntry[];
}

// YAML reads the term `404` as a number.
const text = v.pipe(v.union([v.string(), v.number()], "expected text"), v.transform(String));

export const glossary: SectionType<"glossary", Glossary> = defineSectionType({
  key: "glossary",
  description: "Terms with their definitions, for the glossary page",
  namespaces: ["base", "ext"],
  schema: v.object({ glossary: v.array(v.object({ term: text, definition: text })) }),
  slot: "article-footer",
  render: ({ glossary: entries }) =>
    entries.length > 0 && (
      <dl class="glossary">
        {entries.map(({ term, definition }) => (
          <>
            <dt class="term">{term}</dt>
            <dd class="definition">{definition}</dd>
          </>
        ))}
      </dl>
    ),
});
