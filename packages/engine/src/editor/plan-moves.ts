import { decodeRecord } from "../cache/record-cache.ts";
import { loadSource } from "../load/load-source.ts";
import { isBroken, type SourceFile, type SourceRecord } from "../load/records.ts";
import { planSite } from "../plan/plan-site.ts";
import type { Session } from "../session/session.ts";
import type { Setup } from "../setup/setup.ts";
import type { MovedSource } from "./editor-api.ts";
import { placeOf } from "./place-of.ts";

/** A file as it would be arranged at `to`. It keeps its `source`, so that it is still read from where it is. */
function moved({ source, path, terms }: SourceFile, to: string, setup: Setup): SourceFile | undefined {
  // An extension may have taken a folder off the front of its path, and would again.
  const folders = ["", ...[...source.matchAll(/\//g)].map(({ index }) => source.slice(0, index + 1))];
  const takenOff = folders.find((folder) => placeOf(source, setup, folder)?.path === path);
  const place = placeOf(to, setup, takenOff);
  return place && { ...place, source, ...(terms && { terms }) };
}

/** Plans the site as if its sources had moved, since a URL may follow from a file's name, its folder or its neighbours. */
export async function planMoves(
  session: Session,
  moves: ReadonlyMap<string, string>,
  now: number,
): Promise<Map<string, MovedSource>> {
  const { runner, sources } = session;
  const records: SourceRecord[] = [];
  for (const record of sources.sound()) {
    const to = moves.get(record.source);
    const file = to === undefined ? undefined : moved(record, to, runner.setup);
    const loaded = file && decodeRecord(await loadSource(runner, file, sources.digests), file, runner.setup);
    if (loaded && !isBroken(loaded)) records.push(loaded);
    else if (file || to === undefined) records.push({ ...record, ...file });
  }
  const plan = await planSite(runner, records, sources.digests, now);
  const before = session.planned?.plan;
  return new Map(
    records.map(({ source, path }) => [source, { path, url: plan.urlOf(source), urlBefore: before?.urlOf(source) }]),
  );
}
