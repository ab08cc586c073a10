import { call, domainOf } from "../evaluate/apply.ts";
import { evaluate } from "../evaluate/compile.ts";
import { TYPES, variable } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { fieldOf } from "../evaluate/fields.ts";
import type { Value } from "../evaluate/value.ts";
import { parse } from "../parse/parse.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";

// The Prelude's JSON type is a fold: a value of it is a function of the seven ways to make JSON.

const JSON_CONSTRUCTORS =
  "{ array : List JSON → JSON, bool : Bool → JSON, double : Double → JSON, integer : Integer → JSON, null : JSON" +
  ", object : List { mapKey : Text, mapValue : JSON } → JSON, string : Text → JSON }";
const JSON_TYPE = `∀(JSON : Type) → ∀(json : ${JSON_CONSTRUCTORS}) → JSON`;

let jsonType: Value | undefined;

export function anyJsonType(): Value {
  jsonType ??= evaluate(parse({ name: "JSON", text: JSON_TYPE }));
  return jsonType;
}

export function isJsonType(type: Value): boolean {
  return type.kind === "Pi" && equivalent(type, anyJsonType());
}

/** Makes the JSON value whose body is this, in which `JSON` and `json` are in scope. */
export function jsonValue(body: Expr): Value {
  const outer = parse({ name: "JSON", text: `λ(JSON : Type) → λ(json : ${JSON_CONSTRUCTORS}) → json` }) as ExprOf<
    "Lambda" | "Pi"
  >;
  return evaluate({ ...outer, body: { ...(outer.body as ExprOf<"Lambda" | "Pi">), body } });
}

const CONSTRUCTORS = variable("json");

/** The tree of constructors inside a JSON value. Undefined for any other function. */
export function openJson(value: Value): Value | undefined {
  if (value.kind !== "Lambda" || domainOf(value) !== TYPES.Type) return undefined;
  const inner = call(value, variable("JSON", TYPES.Type));
  const constructors = inner.kind === "Lambda" ? domainOf(inner) : undefined;
  const isJson =
    constructors?.kind === "RecordType" && ["array", "null", "object"].every((label) => fieldOf(constructors, label));
  return isJson ? call(inner, CONSTRUCTORS) : undefined;
}

/** One node of that tree. `null` has no argument. */
export function jsonNode(value: Value): { argument: Value | undefined } | undefined {
  if (value.kind !== "Stuck") return undefined;
  const [head, argument] = value.form === "apply" ? value.parts : [value];
  return head.kind === "Stuck" && head.form === "select" && head.parts[0] === CONSTRUCTORS ? { argument } : undefined;
}
