import { Decoder } from "../data/decoder.ts";
import { StoredFacts } from "../data/stored-facts.ts";
import type { SourceFile, SourceRecord, WrittenRecord } from "../load/records.ts";
import { mountAt, type Setup } from "../setup/setup.ts";
import type { FileDigests } from "./file-digests.ts";

/** The records that an earlier build left, from which a session starts. */
export interface RecordCache {
  readonly digests: FileDigests;
  /** The record that a file had, which may be out of date. Each is given only once. */
  recall(file: SourceFile): SourceRecord | undefined;
  /** Keeps a newly loaded record for later builds, where this cache is written to. */
  remember?(record: SourceRecord, json: string): void;
  /** Says that no more records will be recalled. */
  release?(): void;
}

/** A record from its JSON, which is how a cache keeps it and how a worker sends it. */
export function decodeRecord(json: string, file: SourceFile, setup: Setup): SourceRecord {
  const record = new Decoder(mountAt(setup, file.mount).registry.renderers).decode(json);
  const { article } = record as WrittenRecord;
  if (article) (article as { facts: unknown }).facts = new StoredFacts(article.facts);
  return record as SourceRecord;
}
