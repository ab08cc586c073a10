import { guardStack, maxNesting, TooDeep } from "../limits.ts";
import type { Binding, Expr, Field, Update } from "../syntax/expression.ts";
import { isBuiltinName } from "../syntax/names.ts";
import { CborReader } from "./cbor-reader.ts";
import { decodeImport, decodeOpaque } from "./decode-literals.ts";
import { Repeats } from "./repeats.ts";
import { MAJOR, OPERATOR_CODES, TAG } from "./tags.ts";

/** With `share`, a record, a union or a short application outside every binder is passed through it once, however often it occurs. */
export function decode(bytes: Uint8Array, share?: (closed: Expr) => Expr): Expr {
  const decoder = new Decoder(bytes, share);
  const expr = guardStack(() => decoder.expression());
  return decoder.position === bytes.length ? expr : decoder.fail("more follows the expression");
}

/** For each tag, the least and the most items that follow it. */
// biome-ignore format: a table
const ITEM_COUNTS: Readonly<Record<keyof typeof TAG, readonly [number, number]>> = {
  Apply: [2, Infinity], Lambda: [2, 3], Pi: [2, 3], Operator: [3, 3], List: [1, Infinity], Some: [2, 2], Merge: [2, 3],
  RecordType: [1, 1], Record: [1, 1], Select: [2, 2], Project: [1, Infinity], UnionType: [1, 1], If: [3, 3],
  Natural: [1, 1], Integer: [1, 1], Text: [1, Infinity], Assert: [1, 1], Import: [3, Infinity], Let: [4, Infinity],
  Annotation: [2, 2], ToMap: [1, 2], EmptyList: [1, 1], With: [3, 3], Date: [3, 3], Time: [3, 3], TimeZone: [3, 3],
  Bytes: [1, 1], ShowConstructor: [1, 1],
};
const kindByTag = new Map(Object.entries(TAG).map(([kind, tag]) => [tag as number, kind as keyof typeof TAG]));

class Decoder extends CborReader {
  readonly #repeats: Repeats | undefined;
  #depth = 0;
  #binders = 0;

  constructor(bytes: Uint8Array, share: ((closed: Expr) => Expr) | undefined) {
    super(bytes);
    this.#repeats = share && new Repeats(this.characters, share);
  }

  expression(): Expr {
    const major = this.peekMajor();
    if (major === MAJOR.text) {
      const name = this.text();
      return isBuiltinName(name) ? { kind: "Builtin", name } : this.fail("a built-in is unknown");
    }
    if (major === MAJOR.simple) {
      const value = this.simple();
      return typeof value === "boolean" ? { kind: "Bool", value } : { kind: "Double", value };
    }
    if (major !== MAJOR.array) return { kind: "Variable", name: "_", index: this.unsigned() };
    const count = this.length(MAJOR.array) - 1;
    if (count === 1 && this.peekMajor() === MAJOR.text)
      return { kind: "Variable", name: this.#name(), index: this.unsigned() };
    const start = this.position;
    const kind = kindByTag.get(this.unsigned()) ?? this.fail("a tag is unknown");
    const counts = ITEM_COUNTS[kind];
    if (count < counts[0] || count > counts[1]) this.fail(`${kind} has the wrong number of parts`);
    // One level of source can hold an annotation, every operator and an application.
    if (++this.#depth > 2 * maxNesting()) throw new TooDeep();
    const repeats = this.#binders === 0 ? this.#repeats : undefined;
    const hasFields = kind === "Record" || kind === "RecordType" || kind === "UnionType";
    const earlier = hasFields ? repeats?.find(start) : undefined;
    if (earlier) this.position = start + earlier.bytes.length;
    let expr = earlier?.expr ?? this.#node(kind, count);
    // The short applications are such as `Optional Text`, of which a package has thousands.
    if (repeats && !earlier && (hasFields || (kind === "Apply" && this.position - start < 32))) {
      expr = repeats.share(start, this.position, expr);
    }
    this.#depth--;
    return expr;
  }

  optional(): Expr | undefined {
    return this.eatNull() ? undefined : this.expression();
  }

  times<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  #name(): string {
    const name = this.text();
    return name === "_" ? this.fail("`_` is spelt out") : name;
  }

  #expressions(count: number): Expr[] {
    return this.times(count, () => this.expression());
  }

  #node(kind: keyof typeof TAG, count: number): Expr {
    switch (kind) {
      case "Record":
      case "RecordType":
        return { kind, fields: this.#fields(this.expression) };
      case "UnionType":
        return { kind, fields: this.#fields(this.optional) };
      case "Apply":
        return { kind, callee: this.expression(), args: this.#expressions(count - 1) };
      case "Lambda":
      case "Pi":
        return {
          kind,
          name: count === 3 ? this.#name() : "_",
          domain: this.expression(),
          body: this.#underBinder(() => this.expression()),
        };
      case "Let":
        return count % 3 === 1
          ? this.#underBinder(() => this.#let((count - 1) / 3))
          : this.fail("a binding is incomplete");
      case "Operator":
        return this.#operator();
      case "List":
        if (count === 1)
          return {
            kind: "EmptyList",
            type: { kind: "Apply", callee: { kind: "Builtin", name: "List" }, args: [this.expression()] },
          };
        return this.eatNull()
          ? { kind, items: this.#expressions(count - 1) }
          : this.fail("a list has both items and a type");
      case "Some":
        return this.eatNull() ? { kind, value: this.expression() } : this.fail("Some has a type");
      case "ShowConstructor":
        return { kind, value: this.expression() };
      case "Merge":
        return {
          kind,
          handlers: this.expression(),
          union: this.expression(),
          type: count === 3 ? this.expression() : undefined,
        };
      case "ToMap":
        return { kind, record: this.expression(), type: count === 2 ? this.expression() : undefined };
      case "Select":
        return { kind, record: this.expression(), label: this.text() };
      case "Project":
        return this.#projection(this.expression(), count - 1);
      case "If":
        return { kind, condition: this.expression(), whenTrue: this.expression(), whenFalse: this.expression() };
      case "Natural":
        return { kind, value: this.natural() };
      case "Integer":
        return { kind, value: this.integer() };
      case "Text":
        return count % 2 === 1 ? this.#interpolated((count - 1) / 2) : this.fail("a text ends with an expression");
      case "Assert":
      case "EmptyList":
        return { kind, type: this.expression() };
      case "Annotation":
        return { kind, value: this.expression(), type: this.expression() };
      case "With":
        return this.#with();
      case "Import":
        return decodeImport(this, count - 3);
      default:
        return decodeOpaque(this, kind);
    }
  }

  #underBinder(read: () => Expr): Expr {
    this.#binders++;
    const expr = read();
    this.#binders--;
    return expr;
  }

  #fields<Content>(read: (this: Decoder) => Content): Field<Content>[] {
    const fields: Field<Content>[] = [];
    for (let count = this.length(MAJOR.map); count > 0; count--)
      fields.push({ label: this.text(), value: read.call(this) });
    return fields;
  }

  #let(count: number): Expr {
    const bindings = this.times<Binding>(count, () => ({
      name: this.text(),
      type: this.optional(),
      value: this.expression(),
    }));
    return { kind: "Let", bindings, body: this.expression() };
  }

  /** A chain nests to the left, so its openings all come first. Counting them keeps the stack flat. */
  #chainLength(...opening: number[]): number {
    let length = 1;
    for (; opening.every((byte, offset) => this.input[this.position + offset] === byte); length++) {
      this.position += opening.length;
    }
    return length;
  }

  #operator(): Expr {
    const code = this.unsigned();
    const operator = OPERATOR_CODES[code] ?? this.fail("an operator is unknown");
    if (operator === "::") return { kind: "Complete", schema: this.expression(), record: this.expression() };
    return { kind: "Operator", operator, operands: this.#expressions(this.#chainLength(0x84, TAG.Operator, code) + 1) };
  }

  #with(): Expr {
    const count = this.#chainLength(0x84, 0x18, TAG.With);
    const step = (): string | null =>
      this.peekMajor() === MAJOR.text ? this.text() : this.unsigned() === 0 ? null : this.fail("expected a label");
    const update = (): Update => ({
      path: this.times(this.length(MAJOR.array) || this.fail("`with` has no label"), step),
      value: this.expression(),
    });
    return { kind: "With", record: this.expression(), updates: this.times(count, update) };
  }

  #projection(record: Expr, count: number): Expr {
    if (count !== 1 || this.peekMajor() !== MAJOR.array) {
      return { kind: "Project", record, labels: this.times(count, () => this.text()) };
    }
    if (this.length(MAJOR.array) !== 1) this.fail("a projection takes one type");
    return { kind: "ProjectByType", record, type: this.expression() };
  }

  #interpolated(count: number): Expr {
    const texts = [this.text()];
    const parts: Expr[] = [];
    while (parts.length < count) {
      parts.push(this.expression());
      texts.push(this.text());
    }
    return { kind: "Text", texts, parts };
  }
}
