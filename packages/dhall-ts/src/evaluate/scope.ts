import type { Binding } from "../syntax/expression.ts";
import type { Code, Value } from "./value.ts";

/** The names around an expression, link for link as its `Env` will hold their values. */
export type Scope = Parameter | Bindings | undefined;

export interface Parameter {
  readonly kind: "parameter";
  readonly parent: Scope;
  readonly name: string;
  readonly type: Value | undefined;
  /** Whether compiled code may read it. */
  used: boolean;
}

/** The first `visible` bindings of a block. */
export interface Bindings {
  readonly kind: "bindings";
  readonly parent: Scope;
  readonly block: LetBlock;
  readonly visible: number;
}

export function withParameter(parent: Scope, name: string, type?: Value): Parameter {
  return { kind: "parameter", parent, name, type, used: false };
}

/** Consecutive `let`s share one link, so a lookup takes no longer when there are 10,000 of them. */
export class LetBlock {
  readonly bindings: readonly Binding[];
  /** Filled in by the type checker. */
  readonly types: Value[] = [];
  /** Filled in when a binding is first needed. */
  readonly compiled: ({ code: Code; cost: number } | undefined)[];
  #reached = false;
  readonly #parent: Scope;
  readonly #slotsByName = new Map<string, number[]>();

  constructor(parent: Scope, bindings: readonly Binding[]) {
    this.#parent = parent;
    this.bindings = bindings;
    this.compiled = new Array(bindings.length);
    for (const [slot, { name }] of bindings.entries()) {
      const slots = this.#slotsByName.get(name);
      if (slots) slots.push(slot);
      else this.#slotsByName.set(name, [slot]);
    }
  }

  /** A binding is compiled too late to say which parameters it uses, so a reference to one counts as using them all. */
  markParametersUsed(): void {
    for (let link: Scope = this.scopeAt(); link; link = link.parent) {
      if (link.kind === "parameter") link.used = true;
      else if (link.block.#reached) return;
      else link.block.#reached = true;
    }
  }

  /** What the binding in this slot sees. With no slot, what the body sees. */
  scopeAt(visible = this.bindings.length): Bindings {
    return { kind: "bindings", parent: this.#parent, block: this, visible };
  }

  /** The slots of a name, and how many of them come before `visible`. */
  slotsOf(name: string, visible: number): { slots: readonly number[]; count: number } {
    const slots = this.#slotsByName.get(name) ?? [];
    let count = 0;
    for (let high = slots.length; count < high; ) {
      const middle = (count + high) >>> 1;
      if ((slots[middle] as number) < visible) count = middle + 1;
      else high = middle;
    }
    return { slots, count };
  }
}

export type Reference =
  | { readonly kind: "parameter"; readonly distance: number; readonly parameter: Parameter }
  | { readonly kind: "binding"; readonly distance: number; readonly block: LetBlock; readonly slot: number }
  | { readonly kind: "free"; readonly index: number };

export function lookUp(scope: Scope, name: string, writtenIndex: number): Reference {
  let index = writtenIndex;
  for (let link = scope, distance = 0; link; link = link.parent, distance++) {
    if (link.kind === "bindings") {
      const { slots, count } = link.block.slotsOf(name, link.visible);
      if (index < count)
        return { kind: "binding", distance, block: link.block, slot: slots[count - 1 - index] as number };
      index -= count;
    } else if (link.name === name && index-- === 0) {
      return { kind: "parameter", distance, parameter: link };
    }
  }
  return { kind: "free", index };
}

export function namesIn(scope: Scope): string[] {
  const names: string[][] = [];
  for (let link = scope; link; link = link.parent) {
    names.push(
      link.kind === "parameter" ? [link.name] : link.block.bindings.slice(0, link.visible).map(({ name }) => name),
    );
  }
  return names.flat();
}
