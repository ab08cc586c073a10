import { type Html, readText } from "@kitchensink/core";
import { findHoles } from "@kitchensink/core/host";
import { DataHasher } from "../data/data-hasher.ts";
import { toFactsRecord } from "../data/stored-facts.ts";
import type { SlotEntry, SourceRecord, WrittenRecord } from "./records.ts";
import { findReferences, mapHtml } from "./references.ts";
import type { SourceLoad } from "./source-load.ts";

/** What a file type made of a source. */
export type Loaded = Pick<SourceRecord, "type" | "article" | "data">;

type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

const factsHasher = new DataHasher(new Map(), "");
const hashOfFacts = (value: unknown): string => factsHasher.hash(value);

/** Notes which sources each piece of markup may name, and moves long markup out of memory. */
export function settleMarkup(
  { type, article, data }: Loaded,
  slots: readonly SlotEntry[],
  { runner, mount }: SourceLoad,
): Partial<WrittenRecord> {
  let hasReferences = false;
  const settle = ({ $html }: Html, travels = false): Html => {
    const markup = readText($html);
    const references = findReferences(markup, mount.registry, travels);
    const holes = article?.holes && findHoles(markup);
    const kept = typeof $html === "string" ? runner.store.put($html) : $html;
    if (references) hasReferences = true;
    return { $html: kept, ...(references && { references }), ...(holes && { holes }) };
  };
  const settleForAnyPage = (html: Html): Html => settle(html, true);
  const settled: Writable<Partial<WrittenRecord>> = { type };
  if (article) {
    const { fields, facts, flow, text, ext, holes, checkFindings } = article;
    settled.article = {
      fields: mapHtml(fields, settleForAnyPage),
      facts: toFactsRecord(facts, (details) => runner.store.put(details), hashOfFacts),
      flow: mapHtml(flow, settle),
      text,
      ext: mapHtml(ext, settleForAnyPage),
      ...(holes && { holes: mapHtml(holes, settleForAnyPage) }),
      ...(checkFindings && { checkFindings }),
    };
  }
  if (data !== undefined) settled.data = mapHtml(data, settle);
  if (slots.length > 0) settled.slots = mapHtml(slots, settle);
  if (hasReferences) settled.hasReferences = true;
  return settled;
}
