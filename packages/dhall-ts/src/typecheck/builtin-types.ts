import { evaluate } from "../evaluate/compile.ts";
import { TYPES } from "../evaluate/constructors.ts";
import type { Value } from "../evaluate/value.ts";
import { parse } from "../parse/parse.ts";
import type { BuiltinName } from "../syntax/names.ts";

const CHURCH_NATURAL = "∀(natural : Type) → ∀(succ : natural → natural) → ∀(zero : natural) → natural";
const CHURCH_LIST = "∀(list : Type) → ∀(cons : a → list → list) → ∀(nil : list) → list";

const SIGNATURES: Readonly<Record<Exclude<BuiltinName, keyof typeof TYPES>, string>> = {
  List: "Type → Type",
  Optional: "Type → Type",
  None: "∀(A : Type) → Optional A",
  "Natural/build": `(${CHURCH_NATURAL}) → Natural`,
  "Natural/fold": `Natural → ${CHURCH_NATURAL}`,
  "Natural/isZero": "Natural → Bool",
  "Natural/even": "Natural → Bool",
  "Natural/odd": "Natural → Bool",
  "Natural/toInteger": "Natural → Integer",
  "Natural/show": "Natural → Text",
  "Natural/subtract": "Natural → Natural → Natural",
  "Integer/toDouble": "Integer → Double",
  "Integer/show": "Integer → Text",
  "Integer/negate": "Integer → Integer",
  "Integer/clamp": "Integer → Natural",
  "Double/show": "Double → Text",
  "List/build": `∀(a : Type) → (${CHURCH_LIST}) → List a`,
  "List/fold": `∀(a : Type) → List a → ${CHURCH_LIST}`,
  "List/length": "∀(a : Type) → List a → Natural",
  "List/head": "∀(a : Type) → List a → Optional a",
  "List/last": "∀(a : Type) → List a → Optional a",
  "List/indexed": "∀(a : Type) → List a → List { index : Natural, value : a }",
  "List/reverse": "∀(a : Type) → List a → List a",
  "Text/show": "Text → Text",
  "Text/replace": "∀(needle : Text) → ∀(replacement : Text) → ∀(haystack : Text) → Text",
  "Date/show": "Date → Text",
  "Time/show": "Time → Text",
  "TimeZone/show": "TimeZone → Text",
};

const known = new Map<BuiltinName, Value>([
  ["Type", TYPES.Kind],
  ["Kind", TYPES.Sort],
]);

export function builtinType(name: Exclude<BuiltinName, "Sort">): Value {
  let type = known.get(name);
  if (!type) {
    type = name in TYPES ? TYPES.Type : evaluate(parse({ name, text: SIGNATURES[name as keyof typeof SIGNATURES] }));
    known.set(name, type);
  }
  return type;
}
