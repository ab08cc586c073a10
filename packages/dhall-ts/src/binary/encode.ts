import { checkCharacters, spend } from "../evaluate/machine.ts";
import { quote, quoteShared } from "../evaluate/quote.ts";
import type { Value } from "../evaluate/value.ts";
import { guardStack } from "../limits.ts";
import { type Binding, type Expr, type ExprOf, sortedByLabel } from "../syntax/expression.ts";
import { fromHex } from "../syntax/literals.ts";
import { CborWriter } from "./cbor-writer.ts";
import { CBOR_TAG, MAJOR, MODE_CODES, OPERATOR_CODES, SHA256_MULTIHASH, TAG, TARGET_CODES } from "./tags.ts";

/** The standard binary form. With `alpha`, every bound variable is renamed to `_` on the way. */
export function encode(expr: Expr, { alpha = false }: { alpha?: boolean } = {}): Uint8Array {
  const encoder = new Encoder(alpha);
  guardStack(() => encoder.expression(expr));
  return encoder.finish();
}

const encodings = new WeakMap<Value, Uint8Array>();

/** The bytes that a semantic hash is taken of. Those of an import are made once, and copied wherever it is used. */
export function semanticEncoding(closed: Value): Uint8Array {
  let bytes = encodings.get(closed);
  if (!bytes) {
    bytes = encode(quoteShared(closed), { alpha: true });
    encodings.set(closed, bytes);
  }
  spend(bytes.length >> 5);
  checkCharacters(bytes.length);
  return bytes;
}

/** What an array holds after its tag: a text, a small number, null, or an expression. */
type Item = Expr | string | number | undefined;

class Encoder extends CborWriter {
  readonly #alpha: boolean;
  readonly #bound: string[] = [];

  constructor(alpha: boolean) {
    super();
    this.#alpha = alpha;
  }

  #open(tag: number, count: number): void {
    this.array(count + 1);
    this.unsigned(tag);
  }

  #item(item: Item): void {
    if (item === undefined) this.simple(null);
    else if (typeof item === "string") this.text(item);
    else if (typeof item === "number") this.unsigned(item);
    else this.expression(item);
  }

  #node(tag: number, items: readonly Item[]): void {
    this.#open(tag, items.length);
    for (const item of items) this.#item(item);
  }

  expression(expr: Expr): void {
    switch (expr.kind) {
      case "Builtin":
        this.text(expr.name);
        break;
      case "Bool":
        this.simple(expr.value);
        break;
      case "Double":
        this.double(expr.value);
        break;
      case "Variable":
        this.#variable(expr);
        break;
      case "Lambda":
      case "Pi":
        this.#function(expr);
        break;
      case "Let":
        this.#let(expr);
        break;
      case "Natural":
      case "Integer":
        this.#open(TAG[expr.kind], 1);
        this.integer(expr.value);
        break;
      case "Record":
      case "RecordType":
      case "UnionType":
        this.#open(TAG[expr.kind], 1);
        this.head(MAJOR.map, expr.fields.length);
        for (const { label, value } of sortedByLabel(expr.fields)) {
          this.text(label);
          this.#item(value);
        }
        break;
      case "Operator":
        for (let count = 1; count < expr.operands.length; count++) {
          this.#open(TAG.Operator, 3);
          this.unsigned(OPERATOR_CODES.indexOf(expr.operator));
        }
        for (const operand of expr.operands) this.expression(operand);
        break;
      case "With":
        for (const _ of expr.updates) this.#open(TAG.With, 3);
        this.expression(expr.record);
        for (const { path, value } of expr.updates) {
          this.array(path.length);
          for (const step of path) this.#item(step ?? 0);
          this.expression(value);
        }
        break;
      case "ProjectByType":
        this.#open(TAG.Project, 2);
        this.expression(expr.record);
        this.array(1);
        this.expression(expr.type);
        break;
      case "Bytes":
      case "Time":
      case "TimeZone":
        this.#opaque(expr);
        break;
      case "Import":
        this.#import(expr);
        break;
      case "Embed":
        if (this.#alpha) this.append(semanticEncoding(expr.closed.value));
        else this.expression(quote(expr.closed.value));
        break;
      default:
        this.#node(...plainNode(expr));
    }
  }

  #variable(variable: ExprOf<"Variable">): void {
    const { name, index } = this.#alpha ? anonymous(variable, this.#bound) : variable;
    if (name !== "_") {
      this.array(2);
      this.text(name);
    }
    this.unsigned(index);
  }

  #function({ kind, name, domain, body }: ExprOf<"Lambda" | "Pi">): void {
    const named = !this.#alpha && name !== "_";
    this.#open(TAG[kind], named ? 3 : 2);
    if (named) this.text(name);
    this.expression(domain);
    this.#bound.push(name);
    this.expression(body);
    this.#bound.pop();
  }

  #let(expr: Expr): void {
    let bindings: readonly Binding[] = [];
    let body = expr;
    for (; body.kind === "Let"; body = body.body) bindings = bindings.concat(body.bindings);
    this.#open(TAG.Let, 3 * bindings.length + 1);
    for (const { name, type, value } of bindings) {
      for (const item of [this.#alpha ? "_" : name, type, value]) this.#item(item);
      this.#bound.push(name);
    }
    this.expression(body);
    this.#bound.length -= bindings.length;
  }

  #opaque(literal: ExprOf<"Bytes" | "Time" | "TimeZone">): void {
    this.#open(TAG[literal.kind], literal.kind === "Bytes" ? 1 : 3);
    if (literal.kind === "Bytes") {
      this.bytes(literal.value);
    } else if (literal.kind === "TimeZone") {
      this.simple(literal.ahead);
      this.unsigned(literal.hours);
      this.unsigned(literal.minutes);
    } else {
      this.unsigned(literal.hour);
      this.unsigned(literal.minute);
      this.head(MAJOR.tag, CBOR_TAG.decimal);
      this.array(2);
      this.integer(BigInt(-literal.precision));
      this.integer(literal.scaledSeconds);
    }
  }

  #import({ target, mode, hash }: ExprOf<"Import">): void {
    const code = target.kind === "remote" ? target.scheme : target.kind === "file" ? target.anchor : target.kind;
    const items: Item[] = [MODE_CODES.indexOf(mode), TARGET_CODES.indexOf(code)];
    if (target.kind === "remote") items.push(target.headers, target.authority, ...target.path, target.query);
    else if (target.kind === "file") items.push(...target.path);
    else if (target.kind === "env") items.push(target.name);
    this.#open(TAG.Import, items.length + 1);
    if (hash) this.bytes(fromHex(SHA256_MULTIHASH + hash));
    else this.simple(null);
    for (const item of items) this.#item(item);
  }
}

/** The variable as it is named once every binder around it is `_`. */
function anonymous(variable: ExprOf<"Variable">, bound: readonly string[]): { name: string; index: number } {
  const { name } = variable;
  let { index } = variable;
  for (let distance = 0; distance < bound.length; distance++) {
    if (bound[bound.length - 1 - distance] === name && index-- === 0) return { name: "_", index: distance };
  }
  return { name, index: name === "_" ? index + bound.length : index };
}

/** The expressions that are a tag and a flat list of items. */
function plainNode(expr: Expr): [tag: number, items: readonly Item[]] {
  switch (expr.kind) {
    case "Apply": {
      let { callee, args } = expr;
      for (; callee.kind === "Apply"; callee = callee.callee) args = callee.args.concat(args);
      return [TAG.Apply, [callee, ...args]];
    }
    case "EmptyList": {
      const { type } = expr;
      const isList = type.kind === "Apply" && type.callee.kind === "Builtin" && type.callee.name === "List";
      return isList && type.args.length === 1 ? [TAG.List, type.args] : [TAG.EmptyList, [type]];
    }
    case "List":
      return [TAG.List, [undefined, ...expr.items]];
    case "Text":
      return [TAG.Text, expr.texts.flatMap((text, index) => (index === 0 ? [text] : [expr.parts[index - 1], text]))];
    case "Some":
      return [TAG.Some, [undefined, expr.value]];
    case "ShowConstructor":
      return [TAG.ShowConstructor, [expr.value]];
    case "Annotation":
      return [TAG.Annotation, [expr.value, expr.type]];
    case "Assert":
      return [TAG.Assert, [expr.type]];
    case "If":
      return [TAG.If, [expr.condition, expr.whenTrue, expr.whenFalse]];
    case "Select":
      return [TAG.Select, [expr.record, expr.label]];
    case "Project":
      return [TAG.Project, [expr.record, ...expr.labels]];
    case "Complete":
      return [TAG.Operator, [OPERATOR_CODES.indexOf("::"), expr.schema, expr.record]];
    case "Merge":
      return [TAG.Merge, expr.type ? [expr.handlers, expr.union, expr.type] : [expr.handlers, expr.union]];
    case "ToMap":
      return [TAG.ToMap, expr.type ? [expr.record, expr.type] : [expr.record]];
    case "Date":
      return [TAG.Date, [expr.year, expr.month, expr.day]];
    default:
      throw new TypeError(`${expr.kind} has an encoding of its own`);
  }
}
