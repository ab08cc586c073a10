import fc from "fast-check";
import { BUILTIN_NAMES, OPERATORS } from "../dist/syntax/names.js";

const label = fc.constantFrom("a", "b", "_", "x-1", "if", "Some", "Text", "True", "a b", "__proto__", "in");
const text = fc.string({
  unit: fc.constantFrom("a", " ", "\n", "\n", "\t", "\r", "'", '"', "$", "{", "\\", "é", "😀", "\0", "--"),
});
const node = (kind, parts) => fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });
const several = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const maybe = (item) => fc.option(item, { nil: undefined, freq: 2 });
const upTo = (max, min = 0) => fc.integer({ min, max });

/** Any syntax, well typed or not. */
export const expression = fc.letrec((tie) => {
  const e = tie("expr");
  const fields = (value) =>
    fc.uniqueArray(fc.record({ label, value }), { selector: (field) => field.label, maxLength: 3 });
  const path = several(fc.constantFrom("a", "b.dhall", "c d", "é"));
  const target = fc.oneof(
    node("missing", {}),
    node("env", { name: fc.constantFrom("A", 'b "c\n') }),
    node("file", { anchor: fc.constantFrom("", ".", "..", "~"), path }),
    node("remote", {
      scheme: fc.constant("https"),
      authority: fc.constant("a.test:1"),
      path: several(fc.constantFrom("a", "%20")),
      query: maybe(fc.constant("q=1")),
      headers: maybe(e),
    }),
  );
  const leaf = fc.oneof(
    node("Variable", { name: label, index: upTo(2) }),
    node("Builtin", { name: fc.constantFrom(...BUILTIN_NAMES) }),
    node("Bool", { value: fc.boolean() }),
    node("Natural", { value: fc.bigInt({ min: 0n, max: 2n ** 80n }) }),
    node("Integer", { value: fc.bigInt() }),
    node("Double", {
      value: fc.oneof(
        fc.double(),
        fc.float(),
        upTo(4096).map((n) => n / 64),
      ),
    }),
    node("Text", { texts: fc.tuple(text), parts: fc.constant([]) }),
    node("Bytes", { value: fc.uint8Array({ maxLength: 3 }) }),
    node("Date", { year: upTo(9999), month: upTo(12, 1), day: upTo(28, 1) }),
    node("Time", { hour: upTo(23), minute: upTo(59), scaledSeconds: upTo(59).map(BigInt), precision: upTo(3) }),
    node("TimeZone", { ahead: fc.boolean(), hours: upTo(23), minutes: upTo(59) }),
  );
  const expr = fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    leaf,
    ...["Lambda", "Pi"].map((kind) => node(kind, { name: label, domain: e, body: e })),
    node("Apply", { callee: e, args: several(e) }),
    node("Let", { bindings: several(fc.record({ name: label, type: maybe(e), value: e })), body: e }),
    node("Annotation", { value: e, type: e }),
    ...["Assert", "EmptyList"].map((kind) => node(kind, { type: e })),
    node("If", { condition: e, whenTrue: e, whenFalse: e }),
    node("Operator", { operator: fc.constantFrom(...OPERATORS), operands: several(e, 2) }),
    node("Text", { texts: fc.tuple(text, text), parts: fc.tuple(e) }),
    node("List", { items: several(e) }),
    ...["Some", "ShowConstructor"].map((kind) => node(kind, { value: e })),
    ...["Record", "RecordType"].map((kind) => node(kind, { fields: fields(e) })),
    node("UnionType", { fields: fields(maybe(e)) }),
    node("Select", { record: e, label }),
    node("Project", { record: e, labels: several(label, 0) }),
    node("ProjectByType", { record: e, type: e }),
    node("Complete", { schema: e, record: e }),
    node("With", { record: e, updates: several(fc.record({ path: several(fc.option(label)), value: e })) }),
    node("Merge", { handlers: e, union: e, type: maybe(e) }),
    node("ToMap", { record: e, type: maybe(e) }),
    node("Import", {
      target,
      mode: fc.constantFrom("Code", "Text", "Bytes", "Location"),
      hash: maybe(fc.constant("ab".repeat(32))),
    }),
  );
  return { expr };
}).expr;

const TYPES = {
  N: "Natural",
  B: "Bool",
  T: "Text",
  L: "List Natural",
  O: "Optional Natural",
  R: "{ a : Natural, b : Text }",
  U: "< X : Natural | Y >",
};

/** For each type, ways to make it: `#N` stands for any term of the type N, and the first way needs none. */
const FORMS = {
  N: [
    "2",
    "n",
    "0",
    "#N + #N",
    "#N * #N",
    "Natural/subtract #N #N",
    "List/length Natural #L",
    "#R.a",
    "merge { X = \\(n : Natural) -> #N, Y = #N } #U",
    "merge { None = #N, Some = \\(n : Natural) -> #N } #O",
    "Natural/fold 2 Natural (\\(n : Natural) -> #N) #N",
    "let n = #N in n@1 + #N",
  ],
  B: ["True", "b", "False", "#B && #B", "#B || #B", "#B == #B", "#B != #B", "Natural/even #N"],
  T: [
    '"t"',
    "t",
    '""',
    "#T ++ #T",
    '"a${#T}"',
    "Natural/show #N",
    "Text/replace #T #T #T",
    "showConstructor #U",
    "#R.b",
  ],
  L: [
    "[] : List Natural",
    "l",
    "[ #N, #N ]",
    "#L # #L",
    "List/reverse Natural #L",
    "List/fold Natural #L (List Natural) (\\(n : Natural) -> \\(l : List Natural) -> #L) #L",
  ],
  O: ["None Natural", "o", "Some #N", "List/head Natural #L", "#O with ? = #N"],
  R: [
    '{ a = 1, b = "" }',
    "r",
    "#R // { a = #N }",
    "#R with b = #T",
    "(#R /\\ { c = #B }).{ a, b }",
    "#R.{ a } /\\ #R.({ b : Text })",
    "{ Type = { a : Natural, b : Text }, default = #R }::{ a = #N }",
  ],
  U: ["< X : Natural | Y >.Y", "u", "< X : Natural | Y >.X #N"],
};

/** The source of a well-typed function, whose parameters keep much of its body from computing. */
export const typedProgram = fc
  .tuple(fc.constantFrom(...Object.keys(TYPES)), fc.infiniteStream(fc.nat()))
  .map(([goal, choices]) => {
    const term = (type, depth) => {
      const general = [
        `if #B then #${type} else #${type}`,
        `(\\(a : Type) -> \\(x : a) -> x) (${TYPES[type]}) #${type}`,
      ];
      const forms = depth === 0 ? FORMS[type].slice(0, 2) : [...FORMS[type], ...general];
      return `(${forms[choices.next().value % forms.length].replace(/#([A-Z])/g, (_, inner) => term(inner, depth - 1))})`;
    };
    return (
      Object.entries(TYPES)
        .map(([name, type]) => `\\(${name.toLowerCase()} : ${type}) -> `)
        .join("") + term(goal, 4)
    );
  });
