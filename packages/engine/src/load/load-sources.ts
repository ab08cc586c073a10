import { hasErrors } from "@kitchensink/core";
import type { FileDigests } from "../cache/file-digests.ts";
import { Decoder } from "../data/decoder.ts";
import { StoredFacts } from "../data/stored-facts.ts";
import { mountAt, type Setup } from "../setup/setup.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import { dependencyChecker } from "./dependencies.ts";
import { type SourceFile, type SourceRecord, termsKey, type WrittenRecord } from "./records.ts";

/** What earlier loading left. */
export interface RecordCache {
  readonly digests: FileDigests;
  recall(file: SourceFile): SourceRecord | undefined;
  remember(record: SourceRecord, json: string): void;
}

export function decodeRecord(json: string, file: SourceFile, setup: Setup): SourceRecord {
  const record = new Decoder(mountAt(setup, file.mount).registry.renderers).decode(json);
  const { article } = record as WrittenRecord;
  if (article) (article as { facts: unknown }).facts = new StoredFacts(article.facts);
  return record as SourceRecord;
}

export function isBroken({ diagnostics }: SourceRecord): boolean {
  return diagnostics !== undefined && hasErrors(diagnostics);
}

export type Recalled = readonly (SourceRecord | undefined)[];

export function recallAll(files: readonly SourceFile[], recordCache: RecordCache): Recalled {
  return files.map((file) => recordCache.recall(file));
}

/** The record of each file, in the same order. Only those that changed, or whose dependencies did, are loaded. */
export async function loadSources(
  files: readonly SourceFile[],
  pool: ThreadPool,
  recordCache: RecordCache,
  recalled: Recalled = recallAll(files, recordCache),
): Promise<SourceRecord[]> {
  const { setup } = pool.runner;
  const { digests } = recordCache;
  const isAsItWas = dependencyChecker(setup, (source) => digests.of(source));
  const isCurrent = (record: SourceRecord, file: SourceFile): boolean =>
    record.path === file.path &&
    record.mount === file.mount &&
    termsKey(record) === termsKey(file) &&
    !record.isVolatile &&
    record.digest === digests.of(file.source) &&
    (record.dependencies?.every(isAsItWas) ?? true);

  const records: SourceRecord[] = new Array(files.length);
  const stale: { readonly file: SourceFile; readonly index: number; readonly signature: string | undefined }[] = [];
  files.forEach((file, index) => {
    const record = recalled[index];
    if (record && isCurrent(record, file)) records[index] = record;
    // The signature is from before the file is read, so that a change in between shows next time.
    else stale.push({ file, index, signature: digests.signatureOf(file.source) });
  });
  await pool.run("load", stale, {
    toJob: ({ file }) => file,
    onResult({ file, index, signature }, json) {
      const record = decodeRecord(json, file, setup);
      records[index] = record;
      if (record.digest) digests.note(file.source, signature, record.digest);
      recordCache.remember(record, json);
    },
  });
  return records;
}
