import { constant, TYPES } from "./constructors.ts";
import type { Fields, Value } from "./value.ts";

export function indexOfLabel({ labels }: Fields<unknown>, label: string): number {
  let low = 0;
  for (let high = labels.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((labels[middle] as string) < label) low = middle + 1;
    else high = middle;
  }
  return labels[low] === label ? low : -1;
}

export function fieldOf<Content>(fields: Fields<Content>, label: string): Content | undefined {
  const index = indexOfLabel(fields, label);
  return index < 0 ? undefined : fields.values[index];
}

export function entriesOf<Content>({ labels, values }: Fields<Content>): [string, Content][] {
  return labels.map((label, index) => [label, values[index] as Content]);
}

export function fieldsFrom<Content>(entries: readonly (readonly [string, Content])[]): Fields<Content> {
  const sorted = entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return { labels: sorted.map(([label]) => label), values: sorted.map(([, value]) => value) };
}

export const MAP_ENTRY_LABELS = ["mapKey", "mapValue"];

export function mapType(valueType: Value): Value {
  return constant("List", { kind: "RecordType", labels: MAP_ENTRY_LABELS, values: [TYPES.Text, valueType] });
}

/** The `K` and `T` of `{ mapKey : K, mapValue : T }`. */
export function mapEntryTypes(
  entry: Value | undefined,
  keyLabel = "mapKey",
  valueLabel = "mapValue",
): { key: Value; value: Value } | undefined {
  if (entry?.kind !== "RecordType" || entry.labels.length !== 2) return undefined;
  const [key, value] = [fieldOf(entry, keyLabel), fieldOf(entry, valueLabel)];
  return key && value && { key, value };
}

/** The `T` of `{ mapKey : Text, mapValue : T }`. */
export function mapValueType(entry: Value | undefined): Value | undefined {
  const types = mapEntryTypes(entry);
  return types?.key === TYPES.Text ? types.value : undefined;
}
