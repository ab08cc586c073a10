import {
  defineSectionType,
  nearest,
  type SectionContext,
  type SectionType,
  SiteError,
  type Table,
  validate,
} from "@kitchensink/core";
import * as v from "valibot";
import { earlierDatasets } from "./earlier.ts";
import { tabulate } from "./tabulate.ts";

const optionsSchema = v.strictObject(
  { caption: v.nullish(v.string()), columns: v.nullish(v.array(v.string())) },
  'the options of a table are "caption" and "columns"',
);

type Options = v.InferOutput<typeof optionsSchema>;

interface ShownTable extends Table {
  readonly caption: string | undefined;
}

const NUMBER = /^(?:[-+−]?[$€£¥]?\d[\d,. ]*(?:e[-+]?\d+)? ?[%€]?)?$/i;

async function readOptions(body: string, context: SectionContext): Promise<Options> {
  if (body.trim() === "") return {};
  const parsed = await context.parse(body, context.section.format);
  if (parsed) return validate(optionsSchema, parsed.value);
  throw new SiteError("a table's body is empty, or holds its options in JSON or YAML", {
    offset: body.search(/\S/),
    hint: 'put data in a "=base:dataset.csv NAME" section above, and prose in a "=base:main-content.cmark" section below',
  });
}

function didYouMean(name: string, known: readonly string[], otherwise: string): string {
  const meant = nearest(name, known);
  return meant ? `did you mean "${meant}"?` : otherwise;
}

function pickColumns({ columns, rows }: Table, wanted: readonly string[]): Table {
  const indexes = wanted.map((name, position) => {
    if (columns.includes(name)) return columns.indexOf(name);
    const hint = didYouMean(name, columns, `its columns are: ${columns.join(", ")}`);
    throw new SiteError(`the dataset has no column "${name}"`, { path: ["columns", position], hint });
  });
  return { columns: [...wanted], rows: rows.map((row) => indexes.map((index) => row[index] ?? "")) };
}

/** `=ext:table.json NAME` shows the dataset of that name. */
export const table: SectionType = defineSectionType({
  key: "table",
  named: true,
  body: "text",
  kept: false,
  assets: [new URL("../assets/table.css", import.meta.url)],
  async load(body, context): Promise<ShownTable> {
    const { name = "" } = context.section;
    const datasets = earlierDatasets(context);
    const source = datasets.get(name);
    if (!source) {
      const hint = didYouMean(
        name,
        [...datasets.keys()],
        `put "=base:dataset.csv ${name}" and its data above the table`,
      );
      throw new SiteError(`no dataset above is named "${name}"`, { location: context.location, hint });
    }
    const { caption, columns } = await readOptions(body, context);
    const whole = await tabulate(source);
    return { ...(columns ? pickColumns(whole, columns) : whole), caption: caption ?? undefined };
  },
  render({ caption, columns, rows }, { section }) {
    if (columns.length === 0) return null;
    const classes = columns.map((_, index) =>
      rows.every((row) => NUMBER.test(row[index] ?? "")) ? "number" : undefined,
    );
    return (
      <div class="dataset-table" tabindex={0}>
        <table aria-label={caption ? undefined : section.name}>
          {caption && <caption>{caption}</caption>}
          <thead>
            <tr>
              {columns.map((name, index) =>
                name === "" ? (
                  <td />
                ) : (
                  <th scope="col" class={classes[index]}>
                    {name}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((cell, index) => (
                  <td class={classes[index]}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  },
});
