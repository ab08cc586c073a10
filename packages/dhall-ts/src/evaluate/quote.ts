import { DhallError } from "../errors/dhall-error.ts";
import { type Closed, type Expr, type Field, textLiteral } from "../syntax/expression.ts";
import type { Operator } from "../syntax/names.ts";
import { call, domainOf } from "./apply.ts";
import { variable } from "./constructors.ts";
import { checkCharacters, checkItems, spend } from "./machine.ts";
import type { Fields, Stuck, Value, Variable } from "./value.ts";

/** Reads a value back as syntax, in normal form. */
export function quote(value: Value): Expr {
  return new Quoter([], false).quote(value);
}

/** As `quote`, for syntax that will be evaluated or checked again: variables other than `bound` are embedded as such. */
export function quoteOpen(value: Value, bound: readonly Variable[] = []): Expr {
  return new Quoter([...bound], true).quote(value);
}

/** As `quote`, with the values of imports below the top left embedded: a package's types recur thousands of times. */
export function quoteShared(value: Value): Expr {
  return new Quoter([], false, true).spellOut(value);
}

const closedByValue = new WeakMap<Value, Closed>();

/** Lets quoting stop at this value. */
export function markClosed(closed: Closed): Closed {
  const { value } = closed;
  if ("labels" in value && !closedByValue.has(value)) closedByValue.set(value, closed);
  return closed;
}

class Quoter {
  readonly #bound: Variable[];
  readonly #embedsOthers: boolean;
  readonly #embedsClosed: boolean;
  #items = 0;
  #characters = 0;

  constructor(bound: Variable[], embedsOthers: boolean, embedsClosed = embedsOthers) {
    this.#embedsClosed = embedsClosed;
    this.#bound = bound;
    this.#embedsOthers = embedsOthers;
  }

  quote(value: Value): Expr {
    const closed = this.#embedsClosed ? closedByValue.get(value) : undefined;
    return closed ? { kind: "Embed", closed } : this.spellOut(value);
  }

  spellOut(value: Value): Expr {
    spend(1);
    checkItems(++this.#items);
    switch (value.kind) {
      case "Builtin": {
        const callee: Expr = { kind: "Builtin", name: value.name };
        return value.args.length === 0 ? callee : { kind: "Apply", callee, args: this.#each(value.args) };
      }
      case "Bool":
      case "Integer":
      case "Double":
        return value;
      case "Natural":
        return { kind: "Natural", value: BigInt(value.value) };
      case "Text":
        this.#characters += value.value.length;
        checkCharacters(this.#characters);
        return textLiteral(value.value);
      case "Interpolation":
        return { kind: "Text", texts: value.texts, parts: this.#each(value.parts) };
      case "Opaque":
        return value.literal;
      case "List":
        return value.type
          ? { kind: "EmptyList", type: this.quote(value.type) }
          : { kind: "List", items: this.#each(value.toArray()) };
      case "Some":
        return { kind: "Some", value: this.quote(value.value) };
      case "Record":
      case "RecordType":
        return { kind: value.kind, fields: this.#fields(value) as Field[] };
      case "UnionType":
        return { kind: value.kind, fields: this.#fields(value) };
      case "Alternative": {
        const callee: Expr = { kind: "Select", record: this.quote(value.type), label: value.label };
        return value.payload ? { kind: "Apply", callee, args: [this.quote(value.payload)] } : callee;
      }
      case "Lambda":
        return this.#function("Lambda", value.code.name, domainOf(value), (fresh) => call(value, fresh));
      case "Pi":
        return this.#function("Pi", value.name, value.domain, (fresh) => value.codomain(() => fresh));
      case "Variable":
        return this.#variable(value);
      case "Stuck":
        return this.#stuck(value);
      case "Untyped":
        if (this.#embedsOthers) return { kind: "Embed", closed: { value, type: value } };
        throw new DhallError("type", value.reason);
    }
  }

  #each(values: readonly Value[]): Expr[] {
    const exprs: Expr[] = [];
    for (const value of values) exprs.push(this.quote(value));
    return exprs;
  }

  #fields({ labels, values }: Fields<Value | undefined>): Field<Expr | undefined>[] {
    const fields: Field<Expr | undefined>[] = [];
    for (let index = 0; index < labels.length; index++) {
      const value = values[index];
      fields.push({ label: labels[index] as string, value: value && this.quote(value) });
    }
    return fields;
  }

  #function(kind: "Lambda" | "Pi", name: string, type: Value, open: (fresh: Value) => Value): Expr {
    const domain = this.quote(type);
    const fresh = variable(name, type);
    this.#bound.push(fresh);
    const body = this.quote(open(fresh));
    this.#bound.pop();
    return { kind, name, domain, body };
  }

  #variable(value: Variable): Expr {
    const { name } = value;
    const position = this.#bound.lastIndexOf(value);
    if (position < 0 && this.#embedsOthers) return { kind: "Embed", closed: { value, type: value.type as Value } };
    const shadowing = this.#bound.slice(position + 1).filter((inner) => inner.name === name);
    return { kind: "Variable", name, index: shadowing.length + (value.freeIndex ?? 0) };
  }

  #stuck(value: Stuck): Expr {
    const { form } = value;
    const labels = value.labels as readonly string[];
    if (form === "apply") {
      const [callee, ...args] = this.#each(flattenChain(value));
      return { kind: "Apply", callee: callee as Expr, args };
    }
    if (!/^[a-z]/.test(form))
      return { kind: "Operator", operator: form as Operator, operands: this.#each(flattenChain(value)) };
    const [first, second, third] = this.#each(value.parts) as [Expr, Expr, Expr];
    switch (form) {
      case "if":
        return { kind: "If", condition: first, whenTrue: second, whenFalse: third };
      case "assert":
        return { kind: "Assert", type: first };
      case "select":
        return { kind: "Select", record: first, label: labels[0] as string };
      case "project":
        return { kind: "Project", record: first, labels };
      case "projectByType":
        return { kind: "ProjectByType", record: first, type: second };
      case "with":
        return { kind: "With", record: first, updates: [{ path: value.labels, value: second }] };
      case "merge":
        return { kind: "Merge", handlers: first, union: second, type: third };
      case "toMap":
        return { kind: "ToMap", record: first, type: second };
      default:
        return { kind: "ShowConstructor", value: first };
    }
  }
}

/** The operands of `(a + b) + c`, or the function and arguments of `(f a) b`. */
function flattenChain(chain: Stuck): Value[] {
  const reversed: Value[] = [];
  let rest: Value = chain;
  for (; rest.kind === "Stuck" && rest.form === chain.form; rest = rest.parts[0]) reversed.push(rest.parts[1] as Value);
  return [rest, ...reversed.reverse()];
}
