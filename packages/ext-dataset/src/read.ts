import { type Parsed, readCsv, readJson, readYaml, SiteError, type Table } from "@kitchensink/core";
import { type PlacedText, placeIn } from "./placed-text.ts";

export interface DatasetSource extends PlacedText {
  readonly name: string;
  readonly format: string;
}

/** The fault is found while another section is being read, so an offset alone would point into that one. */
async function atItsOwnLine<Value>(
  source: DatasetSource,
  read: (text: string) => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await read(source.text);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const { hint, offset = 0 } = error.details;
    throw new SiteError(error.message, { hint, location: placeIn(source, offset) });
  }
}

export async function parseDataset(source: DatasetSource): Promise<Parsed | undefined> {
  if (source.format === "json") return atItsOwnLine(source, readJson);
  return source.format === "yaml" || source.format === "yml" ? atItsOwnLine(source, readYaml) : undefined;
}

export function parseTable(source: DatasetSource): Promise<Table> {
  return atItsOwnLine(source, readCsv);
}

/** JSON and YAML as data, with a `bigint` for a whole number that would be rounded; any other format as its text. */
export async function datasetValue(source: DatasetSource): Promise<unknown> {
  const parsed = await parseDataset(source);
  return parsed ? parsed.value : source.text;
}

/** The rows of a CSV dataset, each with its cells, as written, under the names of their columns. */
export async function datasetRows(source: DatasetSource): Promise<Record<string, string>[]> {
  const { columns, rows } = await parseTable(source);
  const repeated = columns.find((name, index) => columns.indexOf(name) !== index);
  if (repeated !== undefined) {
    throw new SiteError(`the dataset "${source.name}" has two columns named "${repeated}"`, {
      location: placeIn(source, Math.max(0, source.text.search(/\S/))),
      hint: "give each column a name of its own in the first row",
    });
  }
  return rows.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index] ?? ""])));
}
