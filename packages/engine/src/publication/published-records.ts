import type { Diagnostic, Withholding } from "@kitchensink/core";
import type { SourceRecord } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";
import { whyHidden } from "./hidden-articles.ts";
import { linkedFiles } from "./linked-files.ts";
import { listSources, reportWithheld, type Withheld } from "./withheld.ts";

export interface Publication {
  /** All that a plan is made from. No plugin sees the other records. */
  readonly records: readonly SourceRecord[];
  readonly withheld: readonly Withheld[];
  readonly diagnostics: readonly Diagnostic[];
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
}

/** The files in a hidden article's own folder are hidden with it, unless a nearer article takes them along. */
function hideBundledFiles(records: readonly SourceRecord[], hidden: Map<SourceRecord, Withholding>): void {
  if (![...hidden.keys()].some(({ article }) => article?.fields.bundle)) return;
  const bundles = records.filter(({ article }) => article?.fields.bundle);
  const owners = new Map(bundles.map((record) => [`${record.mount} ${folderOf(record.path)}`, record]));
  for (const record of records) {
    if (record.article) continue;
    let owner: SourceRecord | undefined;
    for (let folder = folderOf(record.path); folder && !owner; folder = folderOf(folder)) {
      owner = owners.get(`${record.mount} ${folder}`);
    }
    if (owner && hidden.has(owner))
      hidden.set(record, { reason: `it belongs to ${owner.source}, which is not published`, publishedWhen: "never" });
  }
}

function draftsNotice(withheld: readonly Withheld[]): Diagnostic[] {
  const sources = withheld.filter(({ why }) => why.publishedWhen === "drafts").map(({ source }) => source);
  const message = `drafts, and articles that are scheduled or have expired, are hidden: ${listSources(sources)}`;
  return sources.length > 0 ? [{ severity: "notice", message, hint: "--drafts shows them" }] : [];
}

/** The part of the decision that needs the sources loaded: what articles say of themselves, and what they link to. */
export function publishedRecords(setup: Setup, all: readonly SourceRecord[], now: number): Publication {
  const hidden = new Map<SourceRecord, Withholding>();
  for (const record of all) {
    const why = record.article && whyHidden(record.article.fields, now);
    if (why && !(why.publishedWhen === "drafts" && setup.options.drafts)) hidden.set(record, why);
  }
  hideBundledFiles(all, hidden);

  const needsLink = (record: SourceRecord): boolean => record.terms?.ifUnlinked !== undefined && !hidden.has(record);
  const candidates = all.filter(needsLink);
  if (candidates.length > 0) {
    const linked = linkedFiles(
      candidates,
      all.filter((record) => !hidden.has(record) && !needsLink(record)),
      setup,
    );
    for (const record of candidates)
      if (!linked.has(record)) hidden.set(record, record.terms?.ifUnlinked as Withholding);
  }

  const withheld = [...hidden].map(([{ source }, why]) => ({ source, why }));
  const records = hidden.size > 0 ? all.filter((record) => !hidden.has(record)) : all;
  return { records, withheld, diagnostics: [...draftsNotice(withheld), ...reportWithheld(withheld)] };
}
