import { posix } from "node:path";
import { type Data, isData, textAt, valueAt } from "../../metadata/read-data.ts";
import { asPrefix } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";

/** `mkdocs.yml`, with those that it inherits from. */
export interface MkdocsConfig {
  readonly data: Data;
  /** The folder of the pages, as a prefix. */
  readonly docs: string;
  /** The options of each plugin that is on, by its name. */
  readonly plugins: ReadonlyMap<string, Data>;
  /** The options of each extension of Markdown, by its name without `pymdownx.`. */
  readonly extensions: ReadonlyMap<string, Data>;
}

const IN_EXTRA = ["abbr", "attr_list", "def_list", "footnotes", "md_in_html"];
const MAX_INHERITED = 10;

/** No variable is read, so `!ENV [NAME, default]` is its default and `!ENV NAME` is nothing. */
function withoutVariables(yaml: string): string {
  const tag = /!ENV[ \t]+(?:\[[ \t]*(?:["']?\w+["']?,[ \t]*)+([^\]\n]+)\]|\[[^\]\n]*\]|["']?\w+["']?)/g;
  return yaml.replace(tag, (_, fallback: string | undefined) => fallback ?? "null");
}

function merged(base: Data, own: Data): Data {
  const entries = Object.entries(own).map(([key, value]) => {
    const inherited = base[key];
    return [key, isData(value) && isData(inherited) ? merged(inherited, value) : value];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

async function readWhole(file: string, folder: SiteFolder, depth: number): Promise<Data> {
  const data = await folder.data(file, withoutVariables(folder.text(file) ?? ""));
  if (!isData(data)) return {};
  const parent = depth < MAX_INHERITED && textAt(data, "inherit");
  return parent ? merged(await readWhole(posix.join(posix.dirname(file), parent), folder, depth + 1), data) : data;
}

/** Plugins and extensions are a list of names and of records with one key, or else one record. */
function optionsByName(written: unknown, vendor: RegExp): Map<string, Data> {
  const entries = [written ?? []].flat().flatMap((item) => (isData(item) ? Object.entries(item) : [[item, {}]]));
  const isOn = ([, options]: unknown[]): boolean => valueAt(options, "enabled") !== false;
  return new Map(
    entries.filter(isOn).map(([name, options]) => [String(name).replace(vendor, ""), isData(options) ? options : {}]),
  );
}

export async function readConfig(file: string, folder: SiteFolder): Promise<MkdocsConfig> {
  const data = await readWhole(file, folder, 0);
  const extensions = optionsByName(data.markdown_extensions, /^(?:pymdownx|markdown\.extensions)\./);
  for (const name of extensions.has("extra") ? IN_EXTRA : []) extensions.set(name, {});
  const plugins = optionsByName(data.plugins, /^material\//);
  return { data, docs: asPrefix(textAt(data, "docs_dir") ?? "docs"), plugins, extensions };
}
