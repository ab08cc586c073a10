import * as v from "valibot";
import { SiteError } from "../diagnostics/site-error.ts";
import { nearest } from "../diagnostics/suggest.ts";
import { type ArticleDate, readDate } from "../input/dates.ts";
import { STATUSES, type Status } from "../site/article.ts";

/** Turns a reader that throws `SiteError` into a step of a schema. */
function readWith<Output>(read: (text: string) => Output): v.GenericSchema<string, Output> {
  return v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return read(dataset.value);
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        addIssue({ message: error.details.hint ? `${error.message}\nhint: ${error.details.hint}` : error.message });
        return NEVER;
      }
    }),
  );
}

export const dateField: v.GenericSchema<string, ArticleDate> = readWith(readDate);

export const statusField: v.GenericSchema<string, Status> = readWith((text) => {
  const written = text.trim().toLowerCase();
  // The Haskell KitchenSink's template for a new page says "Published".
  if (written === "published") return "Public";
  const status = STATUSES.find((known) => known.toLowerCase() === written);
  if (status) return status;
  const meant = nearest(text, STATUSES);
  throw new SiteError(`unknown status "${text}"`, {
    hint: meant ? `did you mean "${meant}"?` : `use one of ${STATUSES.join(", ")}`,
  });
});

const textOrNumber = v.union([v.string(), v.number()], (issue) => `expected text, not ${issue.received}`);

/** Text, where a number is taken as people mean it: YAML reads the title `1984` as one. */
export const textField: v.GenericSchema<string | number, string> = v.pipe(textOrNumber, v.transform(String));

/** A `textField` with a description, which a JSON Schema keeps only from before a step that changes the value. */
export function describedTextField(description: string): v.GenericSchema<string | number, string> {
  return v.pipe(textOrNumber, v.description(description), v.transform(String));
}

/** A list of texts, or one text for a list of one. Blank items are left out. */
export const listField: v.GenericSchema<unknown, string[]> = v.pipe(
  v.unknown(),
  v.transform((value) => (Array.isArray(value) ? value : [value])),
  v.array(textField),
  v.transform((items) => [...new Set(items.map((item) => item.trim().normalize("NFC")).filter(Boolean))]),
);

/** A field that may be absent or `null`. Editors show its description. */
export function maybe<Input, Output>(
  schema: v.GenericSchema<Input, Output>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Input | null, Output | undefined>, undefined> {
  return v.optional(
    v.pipe(
      v.nullable(schema),
      v.description(description),
      v.transform((value) => value ?? undefined),
    ),
  );
}
