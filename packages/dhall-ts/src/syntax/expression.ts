import type { Source, Span } from "../errors/source.ts";
import type { Value } from "../evaluate/value.ts";
import type { OpaqueLiteral, UpdateStep } from "./leaves.ts";
import type { BuiltinName, Operator } from "./names.ts";

/** Dhall's syntax. What people write in long chains is a list here, so that every pass over it is a loop. */
export type Expr = Span &
  (
    | { kind: "Variable"; name: string; index: number }
    | { kind: "Builtin"; name: BuiltinName }
    | { kind: "Lambda" | "Pi"; name: string; domain: Expr; body: Expr }
    | { kind: "Apply"; callee: Expr; args: readonly Expr[] }
    | { kind: "Let"; bindings: readonly Binding[]; body: Expr }
    | { kind: "Annotation"; value: Expr; type: Expr }
    | { kind: "Assert"; type: Expr }
    | { kind: "If"; condition: Expr; whenTrue: Expr; whenFalse: Expr }
    /** `repeated` is set on the `∧` that a record's repeated label stands for. */
    | { kind: "Operator"; operator: Operator; operands: readonly Expr[]; repeated?: Field | undefined }
    | { kind: "Bool"; value: boolean }
    | { kind: "Natural" | "Integer"; value: bigint }
    | { kind: "Double"; value: number }
    /** `texts` has one more item than `parts`, which go between them. */
    | { kind: "Text"; texts: readonly string[]; parts: readonly Expr[] }
    | OpaqueLiteral
    | { kind: "EmptyList"; type: Expr }
    | { kind: "List"; items: readonly Expr[] }
    | { kind: "Some" | "ShowConstructor"; value: Expr }
    | { kind: "RecordType"; fields: readonly Field[] }
    /** `written` has the entries before dotted and repeated labels are merged into `fields`. */
    | { kind: "Record"; fields: readonly Field[]; written?: readonly RecordEntry[] }
    | { kind: "UnionType"; fields: readonly Field<Expr | undefined>[] }
    | { kind: "Select"; record: Expr; label: string }
    | { kind: "Project"; record: Expr; labels: readonly string[] }
    | { kind: "ProjectByType"; record: Expr; type: Expr }
    | { kind: "Complete"; schema: Expr; record: Expr }
    | { kind: "With"; record: Expr; updates: readonly Update[] }
    | { kind: "Merge"; handlers: Expr; union: Expr; type: Expr | undefined }
    | { kind: "ToMap"; record: Expr; type: Expr | undefined }
    | { kind: "Import"; target: ImportTarget; mode: ImportMode; hash: string | undefined }
    | { kind: "Embed"; closed: Closed }
  );

export type ExprOf<Kind extends Expr["kind"]> = Expr & { kind: Kind };

/** Its span is the label's. */
export interface Field<Content = Expr> extends Span {
  readonly label: string;
  readonly value: Content;
}

export interface RecordEntry extends Span {
  readonly path: readonly string[];
  readonly value: Expr;
}

/** Its span is the name's. */
export interface Binding extends Span {
  readonly name: string;
  readonly type: Expr | undefined;
  readonly value: Expr;
}

export interface Update extends Span {
  readonly path: readonly UpdateStep[];
  readonly value: Expr;
}

export type ImportMode = "Code" | "Text" | "Location" | "Bytes";
export type Anchor = "" | "." | ".." | "~";

export type ImportTarget =
  | { kind: "missing" }
  | { kind: "env"; name: string }
  | { kind: "file"; anchor: Anchor; path: readonly string[] }
  | RemoteTarget;

export interface RemoteTarget {
  kind: "remote";
  scheme: "http" | "https";
  authority: string;
  path: readonly string[];
  query: string | undefined;
  headers: Expr | undefined;
}

/** An expression with no free variable, such as an import: checked and evaluated once, then shared. */
export interface Closed {
  readonly type: Value;
  readonly value: Value;
  readonly expression?: Expr;
  readonly source?: Source | undefined;
}

export function textLiteral(text: string): Expr {
  return { kind: "Text", texts: [text], parts: [] };
}

export function sortedByLabel<F extends { readonly label: string }>(fields: readonly F[]): readonly F[] {
  const sorted = fields.every((field, index) => index === 0 || (fields[index - 1] as F).label <= field.label);
  return sorted ? fields : fields.toSorted((a, b) => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0));
}
