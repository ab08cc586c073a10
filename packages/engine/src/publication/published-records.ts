import type { Diagnostic, Withholding } from "@kitchensink/core";
import { folderOf } from "../files/paths.ts";
import type { SourceRecord } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";
import { whyHidden } from "./hidden-articles.ts";
import { linkedFiles } from "./linked-files.ts";
import { listSources, reportWithheld, type Withheld } from "./withheld.ts";

export interface Publication {
  /** All that a plan is made from. No plugin sees the other records. */
  readonly records: readonly SourceRecord[];
  readonly withheld: readonly Withheld[];
}

/** Each file in the folder of a bundle, with the article of the nearest one: of its translations, one that is shown. */
function bundledFiles(
  records: readonly SourceRecord[],
  hidden: ReadonlyMap<SourceRecord, unknown>,
): [file: SourceRecord, owner: SourceRecord][] {
  const bundles = records.filter(({ article, path }) => article?.fields.bundle && path.includes("/"));
  const shownLast = bundles.toSorted((a, b) => Number(hidden.has(b)) - Number(hidden.has(a)));
  const owners = new Map(shownLast.map((record) => [folderOf(record.source), record]));
  return records.flatMap((record) => {
    for (let folder = record.article ? "" : folderOf(record.source); folder; folder = folderOf(folder)) {
      const owner = owners.get(folder);
      if (owner) return [[record, owner]];
    }
    return [];
  });
}

/** One notice for all that `--drafts` would show, and one diagnostic for each other reason that asks for it. */
export function reportUnpublished(withheld: readonly Withheld[]): Diagnostic[] {
  const sources = withheld.filter(({ why }) => why.publishedWhen === "drafts").map(({ source }) => source);
  const message = `drafts, and articles that are scheduled or have expired, are hidden: ${listSources(sources)}`;
  const drafts: Diagnostic[] = sources.length > 0 ? [{ severity: "notice", message, hint: "--drafts shows them" }] : [];
  return [...drafts, ...reportWithheld(withheld)];
}

/** The part of the decision that needs the sources loaded: what articles say of themselves, and what they link to. */
export function publishedRecords(setup: Setup, all: readonly SourceRecord[], now: number): Publication {
  const hidden = new Map<SourceRecord, Withholding>();
  const needLinks = new Map<SourceRecord, Withholding>();
  let hidesBundledFiles = false;
  for (const record of all) {
    if (record.terms?.ifUnlinked) needLinks.set(record, record.terms.ifUnlinked);
    const fields = record.article?.fields;
    const why = fields && whyHidden(fields, now);
    if (why && !(why.publishedWhen === "drafts" && setup.options.drafts)) hidden.set(record, why);
    if (fields?.bundle && (why || fields.withheldUnlinked)) hidesBundledFiles = true;
  }

  for (const [file, owner] of hidesBundledFiles ? bundledFiles(all, hidden) : []) {
    const unlessLinked = owner.article?.fields.withheldUnlinked;
    const reason = `it belongs to ${owner.source}, which is not published`;
    if (hidden.has(owner)) hidden.set(file, { reason, publishedWhen: "never" });
    else if (unlessLinked && !file.terms?.isIncluded) needLinks.set(file, unlessLinked);
  }

  if (needLinks.size > 0) {
    const certain = all.filter((record) => !hidden.has(record) && !needLinks.has(record));
    const linked = linkedFiles([...needLinks.keys()], certain, setup);
    for (const [record, why] of needLinks) if (!linked.has(record) && !hidden.has(record)) hidden.set(record, why);
  }

  const withheld = [...hidden].map(([{ source }, why]) => ({ source, why }));
  const records = hidden.size > 0 ? all.filter((record) => !hidden.has(record)) : all;
  return { records, withheld };
}
