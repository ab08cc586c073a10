import { quote } from "../evaluate/quote.ts";
import type { Value } from "../evaluate/value.ts";
import { showLabel } from "../syntax/names.ts";
import { print } from "./printer.ts";

const FIELDS_SHOWN = 5;
const LEVELS_SHOWN = 2;

/** A value or a type on one line, for a message. The depths of a large one are left out. */
export function summarise(value: Value, depth = 0): string {
  switch (value.kind) {
    case "Untyped":
      return "…";
    case "Record":
    case "RecordType":
    case "UnionType": {
      if (value.labels.length === 0) break;
      const [open, separator, close] = value.kind === "UnionType" ? ["<", " | ", ">"] : ["{", ", ", "}"];
      const fields = value.labels.slice(0, depth < LEVELS_SHOWN ? FIELDS_SHOWN : 0).map((label, index) => {
        const content = value.values[index];
        return (
          showLabel(label) + (content ? ` ${value.kind === "Record" ? "=" : ":"} ${summarise(content, depth + 1)}` : "")
        );
      });
      return `${open} ${(fields.length < value.labels.length ? [...fields, "…"] : fields).join(separator)} ${close}`;
    }
    case "Builtin":
      return [value.name, ...value.args.map((argument) => summariseArgument(argument, depth))].join(" ");
    case "Some":
      return `Some ${summariseArgument(value.value, depth)}`;
    case "Alternative":
      return `< … >.${showLabel(value.label)}${value.payload ? ` ${summariseArgument(value.payload, depth)}` : ""}`;
    case "List": {
      if (value.type) return `[] : ${summarise(value.type, depth)}`;
      const count = Math.min(value.length, depth < LEVELS_SHOWN ? FIELDS_SHOWN : 0);
      const items = Array.from({ length: count }, (_, index) => summarise(value.at(index), depth + 1));
      return `[ ${(count < value.length ? [...items, "…"] : items).join(", ")} ]`;
    }
  }
  // Never cut short: part of a secret would no longer be recognised as one.
  const whole = print(quote(value), { ascii: true, oneLine: true });
  return whole.length <= 400 ? whole : value.kind === "Text" ? '"…"' : value.kind === "Pi" ? "… -> …" : "…";
}

function summariseArgument(value: Value, depth: number): string {
  const shown = summarise(value, depth);
  return /^\S*$|^".*"$|^[{[<].*[}\]>]$/.test(shown) && !shown.startsWith("[] :") ? shown : `(${shown})`;
}
