import { posix } from "node:path";
import { type Data, isData } from "../../metadata/read-data.ts";
import { exportedData } from "../literals.ts";
import { foldersAround } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { EleventySite } from "./config.ts";

/** Tags by which starters gather their pages, and which they show to no reader. */
const COLLECTION_TAGS = ["all", "nav", "post", "posts"];

/** What a data file holds, by its path without the ending. Of a program, only the literals are read. */
export async function readDataFile(stem: string, folder: SiteFolder): Promise<unknown> {
  const json = await folder.data(`${stem}.json`);
  if (json !== undefined) return json;
  for (const ending of ["js", "mjs", "cjs"]) {
    const program = folder.text(`${stem}.${ending}`);
    if (program !== undefined) return exportedData(program);
  }
  return undefined;
}

/** A page's front matter over its own data file, and over that of each folder around it. Tags add up. */
export async function withData(own: Data, path: string, { input }: EleventySite, folder: SiteFolder): Promise<Data> {
  const around = foldersAround(path).filter((each) => each !== "" && each.startsWith(input));
  const layers: unknown[] = [];
  for (const stem of [...around.map((each) => each + posix.basename(each)), path.replace(/\.\w+$/, "")]) {
    layers.push(await folder.data(`${stem}.json`), await readDataFile(`${stem}.11tydata`, folder));
  }
  const given = [...layers.filter(isData), own];
  const tags = given.flatMap((data) => data.tags ?? []);
  const entries = given.flatMap((data) => Object.entries(data)).filter(([, value]) => value !== undefined);
  const shown = tags.filter((tag) => !COLLECTION_TAGS.includes(String(tag)));
  return {
    ...Object.fromEntries(entries),
    ...(tags.length > 0 && { collections: tags, tags: shown.length === 1 ? shown[0] : shown }),
  };
}
