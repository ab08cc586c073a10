import type { UpdateStep } from "../syntax/leaves.ts";
import { argumentOf, stuck, text } from "./constructors.ts";
import { equivalent } from "./equivalent.ts";
import { entriesOf, fieldOf, indexOfLabel, MAP_ENTRY_LABELS } from "./fields.ts";
import { emptyList, listOf } from "./lists.ts";
import { spend } from "./machine.ts";
import type { Fields, Value } from "./value.ts";

const EMPTY_RECORD: Value = { kind: "Record", labels: [], values: [] };

/** Selection for one place in the code, which nearly always meets records of one shape. */
export function selector(label: string): (record: Value) => Value {
  let index = 0;
  return (record) => {
    if (record.kind !== "Record") return select(record, label);
    if (record.labels[index] !== label) index = indexOfLabel(record, label);
    return record.values[index] ?? select(record, label);
  };
}

export function select(record: Value, label: string): Value {
  if (record.kind === "UnionType") return { kind: "Alternative", type: record, label, payload: undefined };
  if (record.kind === "Record") return fieldOf(record, label) ?? stuck("select", [record], [label]);
  if (record.kind === "Stuck" && record.form === "project") return select(record.parts[0], label);
  if (record.kind === "Stuck" && (record.form === "//" || record.form === "/\\")) {
    const [left, right] = record.parts as [Value, Value];
    const known = right.kind === "Record" && (record.form === "//" || left.kind !== "Record") ? right : left;
    if (known.kind === "Record") {
      const value = fieldOf(known, label);
      if (!value) return select(known === left ? right : left, label);
      if (known === right && record.form === "//") return value;
      const narrowed: Value = { kind: "Record", labels: [label], values: [value] };
      return stuck("select", [stuck(record.form, known === left ? [narrowed, right] : [left, narrowed])], [label]);
    }
  }
  return stuck("select", [record], [label]);
}

/** `labels` is sorted. */
export function project(record: Value, labels: readonly string[]): Value {
  spend(labels.length);
  if (labels.length === 0) return EMPTY_RECORD;
  if (record.kind === "Record") return { kind: "Record", labels, values: labels.map((label) => select(record, label)) };
  if (record.kind === "Stuck") {
    const [left, right] = record.parts;
    if (record.form === "project") return project(left, labels);
    if (record.form === "//" && right?.kind === "Record") {
      const fromLeft = labels.filter((label) => !fieldOf(right, label));
      return prefer(
        project(left, fromLeft),
        project(
          right,
          labels.filter((label) => fieldOf(right, label)),
        ),
      );
    }
  }
  return stuck("project", [record], labels);
}

export function projectByType(record: Value, type: Value): Value {
  return type.kind === "RecordType" ? project(record, type.labels) : stuck("projectByType", [record, type]);
}

/** The fields of both, with `both` deciding those that they share. */
export function unite(left: Fields, right: Fields, both: (left: Value, right: Value, label: string) => Value): Fields {
  spend(left.labels.length + right.labels.length);
  const labels: string[] = [];
  const values: Value[] = [];
  for (let l = 0, r = 0; l < left.labels.length || r < right.labels.length; ) {
    const a = left.labels[l];
    const b = right.labels[r];
    const takeLeft = b === undefined || (a !== undefined && a < b);
    labels.push((takeLeft ? a : b) as string);
    if (a === b) values.push(both(left.values[l++] as Value, right.values[r++] as Value, a as string));
    else values.push((takeLeft ? left.values[l++] : right.values[r++]) as Value);
  }
  return { labels: labels.length === left.labels.length ? left.labels : labels, values };
}

export function rightmost(_: Value, right: Value): Value {
  return right;
}

function mergeRecords(
  kind: "Record" | "RecordType",
  left: Value,
  right: Value,
  both: typeof rightmost,
): Value | undefined {
  if (left.kind === kind && left.labels.length === 0) return right;
  if (right.kind === kind && right.labels.length === 0) return left;
  if (left.kind !== kind || right.kind !== kind) return undefined;
  const { labels, values } = unite(left, right, both);
  return { kind, labels, values };
}

export function prefer(left: Value, right: Value): Value {
  return (
    mergeRecords("Record", left, right, rightmost) ?? (equivalent(left, right) ? left : stuck("//", [left, right]))
  );
}

export function combine(left: Value, right: Value): Value {
  return mergeRecords("Record", left, right, combine) ?? stuck("/\\", [left, right]);
}

export function combineTypes(left: Value, right: Value): Value {
  return mergeRecords("RecordType", left, right, combineTypes) ?? stuck("//\\\\", [left, right]);
}

export function withField(fields: Fields, label: string, value: Value): Fields {
  spend(fields.labels.length >> 4);
  const index = indexOfLabel(fields, label);
  if (index >= 0) return { labels: fields.labels, values: fields.values.with(index, value) };
  const place = fields.labels.findLastIndex((other) => other < label) + 1;
  return { labels: fields.labels.toSpliced(place, 0, label), values: fields.values.toSpliced(place, 0, value) };
}

/** `subject with path = value` */
export function update(subject: Value, path: readonly UpdateStep[], value: Value, depth = 0): Value {
  const step = path[depth];
  if (step === undefined) return value;
  if (step === null) {
    if (subject.kind === "Some") return { kind: "Some", value: update(subject.value, path, value, depth + 1) };
    if (argumentOf("None", subject)) return subject;
  } else if (subject.kind === "Record") {
    const { labels, values } = withField(
      subject,
      step,
      update(fieldOf(subject, step) ?? EMPTY_RECORD, path, value, depth + 1),
    );
    return { kind: "Record", labels, values };
  }
  return stuck("with", [subject, value], path.slice(depth));
}

export function mapEntry(key: string, value: Value): Value {
  return { kind: "Record", labels: MAP_ENTRY_LABELS, values: [text(key), value] };
}

export function toMap(record: Value, type?: Value): Value {
  if (record.kind === "Record") {
    spend(3 * record.labels.length);
    if (record.labels.length > 0) return listOf(entriesOf(record).map(([label, value]) => mapEntry(label, value)));
    if (type) return emptyList(type);
  }
  return stuck("toMap", type ? [record, type] : [record]);
}
