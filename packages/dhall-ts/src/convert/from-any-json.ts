import type { Value } from "../evaluate/value.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import { parse } from "../parse/parse.ts";
import { type Expr, textLiteral } from "../syntax/expression.ts";
import { Decimal, describeData, entriesOfData, wholeNumber } from "./data.ts";
import { dataError } from "./faults.ts";
import { jsonValue } from "./json-type.ts";
import { into, pathOf, type Trail } from "./trail.ts";

/** Any JSON data, as a value of the Prelude's JSON type. */
export function toJsonValue(data: unknown, trail: Trail): Value {
  return jsonValue(node(data, trail));
}

function made(label: string, argument?: Expr): Expr {
  const callee: Expr = { kind: "Select", record: { kind: "Variable", name: "json", index: 0 }, label };
  return argument ? { kind: "Apply", callee, args: [argument] } : callee;
}

function list(items: Expr[], itemType: string): Expr {
  return items.length > 0 ? { kind: "List", items } : parse({ name: "JSON", text: `[] : List ${itemType}` });
}

function node(data: unknown, trail: Trail): Expr {
  if (trail.length > maxNesting()) throw new TooDeep();
  if (data === null || data === undefined) return made("null");
  if (typeof data === "boolean") return made("bool", { kind: "Bool", value: data });
  if (typeof data === "string") return made("string", textLiteral(data));
  const whole = wholeNumber(data);
  if (whole !== undefined) return made("integer", { kind: "Integer", value: BigInt(whole) });
  const number = data instanceof Decimal ? data.value : data;
  if (typeof number === "number") return made("double", { kind: "Double", value: number });
  if (Array.isArray(data))
    return made(
      "array",
      list(
        Array.from(data, (item, index) => node(item, into(trail, index))),
        "JSON",
      ),
    );
  const entries = entriesOfData(data)?.map(([key, value]): Expr => {
    const fields = [
      { label: "mapKey", value: textLiteral(key) },
      { label: "mapValue", value: node(value, into(trail, key)) },
    ];
    return { kind: "Record", fields };
  });
  if (!entries) throw dataError(pathOf(trail), `should be JSON, but is ${describeData(data)}`);
  return made("object", list(entries, "{ mapKey : Text, mapValue : JSON }"));
}
