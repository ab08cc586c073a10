import type { PluginRunner } from "../plugin-runner.ts";
import { ContentStore, cachedPack } from "../store/content-store.ts";
import { CacheFiles } from "./cache-files.ts";
import { FileDigests } from "./file-digests.ts";
import { cacheFingerprint, digestOfFingerprint } from "./fingerprint.ts";
import { siteCacheFolder } from "./folders.ts";
import { decodeRecord, type RecordCache } from "./record-cache.ts";

const HANDLE_ON_A_PACK = /\{"\$digest":"([\w-]+)","\$place":"([\da-f-]+:\d+:\d+)"\}/g;

/**
 * What the last `produce` cached, read without a lock and never changed; empty where there is none for this setup.
 * Stored bytes are copied to the runner's own pack, as a later build may remove the cache's.
 */
export function borrowCache(runner: PluginRunner): RecordCache {
  const { setup, store } = runner;
  const fingerprint = cacheFingerprint(setup);
  const files = new CacheFiles(siteCacheFolder(setup.options));
  const log = fingerprint && files.readLog(digestOfFingerprint(fingerprint));
  if (!log) return { digests: new FileDigests(setup), recall: () => undefined };
  const packs = new ContentStore(cachedPack(files.packs));
  const copy = (_: string, $digest: string, $place: string): string =>
    JSON.stringify(store.put(packs.read({ $digest, $place })));
  const recall: RecordCache["recall"] = (file) => {
    try {
      const json = log.take(file.source)?.replace(HANDLE_ON_A_PACK, copy);
      store.flush();
      return json === undefined ? undefined : decodeRecord(json, file, setup);
    } catch {
      // Its pack is damaged or gone, so the file is loaded anew.
      return undefined;
    }
  };
  return { digests: new FileDigests(setup, files.readDigests()), recall, release: () => packs.close() };
}
