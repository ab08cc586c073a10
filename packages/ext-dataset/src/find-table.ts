import {
  nearest,
  readText,
  type Schema,
  type SectionContext,
  SiteError,
  type Table,
  validate,
} from "@kitchensink/core";
import { earlierDatasets } from "./earlier.ts";
import type { DatasetSource } from "./read.ts";
import { tabulate } from "./tabulate.ts";

/** A dataset as rows of text, with the text that they came from. */
export interface FoundTable extends Table {
  readonly source: DatasetSource;
}

function didYouMean(name: string, known: readonly string[], otherwise: string): string {
  const meant = nearest(name, known);
  return meant ? `did you mean "${meant}"?` : otherwise;
}

async function findDataset(name: string, context: SectionContext): Promise<DatasetSource> {
  const above = earlierDatasets(context);
  const own = above.get(name);
  if (own) return own;
  const data = await context.data();
  const file = data.file(name);
  if (file) return { name, format: file.format, text: readText(file.contents), file: file.source, line: 1 };
  const advice = `put "=base:dataset.csv ${name}" and its data above, or save it as data/${name}.csv`;
  const hint = didYouMean(name, [...above.keys(), ...data.names()], advice);
  throw new SiteError(`no dataset above, and no data file, is named "${name}"`, { location: context.location, hint });
}

/** The dataset that a section names: one above it in the article, or else a data file of the site. */
export async function findTable(context: SectionContext): Promise<FoundTable> {
  const source = await findDataset(context.section.name ?? "", context);
  return { ...(await tabulate(source)), source };
}

/** The place of a column in a table. `path` leads to the option that names it, for the error where there is none. */
export function columnIndex({ columns }: Table, name: string, path: readonly PropertyKey[]): number {
  if (columns.includes(name)) return columns.indexOf(name);
  const hint = didYouMean(name, columns, `its columns are: ${columns.join(", ")}`);
  throw new SiteError(`the dataset has no column "${name}"`, { path, hint });
}

export function pickColumns({ columns, rows }: Table, indexes: readonly number[]): Table {
  const pick = (cells: readonly string[]): string[] => indexes.map((index) => cells[index] ?? "");
  return { columns: pick(columns), rows: rows.map(pick) };
}

/** The options of a section that shows a dataset. Its body may be empty. */
export async function readOptions<Options>(
  body: string,
  schema: Schema<Options>,
  context: SectionContext,
): Promise<Options> {
  const parsed = body.trim() === "" ? { value: {} } : await context.parse(body, context.section.format);
  if (parsed) return validate(schema, parsed.value);
  throw new SiteError(`a ${context.section.key}'s body is empty, or holds its options in JSON or YAML`, {
    offset: body.search(/\S/),
    hint: 'put data in a "=base:dataset.csv NAME" section above, and prose in a "=base:main-content.cmark" section below',
  });
}
