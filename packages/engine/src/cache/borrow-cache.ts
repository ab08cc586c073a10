import { decodeRecord, type RecordCache } from "../load/load-sources.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { ContentStore, cachedPack } from "../store/content-store.ts";
import { CacheFiles } from "./cache-files.ts";
import { FileDigests } from "./file-digests.ts";
import { cacheFingerprint, digestOfFingerprint } from "./fingerprint.ts";
import { siteCacheFolder } from "./folders.ts";

const HANDLE_ON_A_PACK = /\{"\$digest":"([\w-]+)","\$place":"([\da-f-]+:\d+:\d+)"\}/g;

/**
 * Lends `use` what the last `produce` cached, without a lock and without changing it. Stored bytes are copied to the
 * host's own pack, as a later build may remove the cache's.
 */
export async function borrowCache<Result>(
  runner: PluginRunner,
  use: (recordCache: RecordCache | undefined) => Promise<Result>,
): Promise<Result> {
  const { setup, store } = runner;
  const fingerprint = cacheFingerprint(setup);
  const files = new CacheFiles(siteCacheFolder(setup.options));
  const log = fingerprint && files.readLog(digestOfFingerprint(fingerprint));
  if (!log) return use(undefined);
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
  try {
    return await use({ digests: new FileDigests(setup.build.srcDir, files.readDigests()), recall, remember: () => {} });
  } finally {
    packs.close();
  }
}
