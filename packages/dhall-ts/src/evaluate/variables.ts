import type { Expr, ExprOf } from "../syntax/expression.ts";
import { variable } from "./constructors.ts";
import { ancestor } from "./environment.ts";
import { enter, later } from "./machine.ts";
import { type LetBlock, lookUp, type Scope } from "./scope.ts";
import type { Code, Env, Outcome, Value } from "./value.ts";

type CompileBody = (expr: Expr, scope: Scope) => { code: Code; cost: number };

export function compileVariable({ name, index }: ExprOf<"Variable">, scope: Scope, compileBody: CompileBody): Code {
  const reference = lookUp(scope, name, index);
  if (reference.kind === "free") return variable(name, undefined, reference.index);
  const { distance } = reference;
  if (reference.kind === "binding") {
    const { block, slot } = reference;
    block.markParametersUsed();
    return (env) => {
      const link = ancestor(env, distance);
      return (link.slots as Outcome[])[slot] ?? force(block, slot, link, compileBody);
    };
  }
  reference.parameter.used = true;
  return distance;
}

export function openBlock(parent: Env, { bindings }: LetBlock): Env {
  return { parent, value: undefined, slots: new Array(bindings.length) };
}

/** A binding is compiled and evaluated at its first use, so an unused one costs nothing. */
function force(block: LetBlock, slot: number, link: Env, compileBody: CompileBody): Outcome {
  let compiled = block.compiled[slot];
  if (!compiled) {
    compiled = compileBody((block.bindings[slot] as LetBlock["bindings"][number]).value, block.scopeAt(slot));
    block.compiled[slot] = compiled;
  }
  const value = enter(compiled.code, link, compiled.cost);
  if (value === undefined) return later(store, { link, slot });
  (link.slots as Outcome[])[slot] = value;
  return value;
}

function store(value: Value, { link, slot }: { link: Env; slot: number }): Value {
  (link.slots as Outcome[])[slot] = value;
  return value;
}
