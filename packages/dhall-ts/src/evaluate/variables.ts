import type { ExprOf } from "../syntax/expression.ts";
import { compileBody } from "./compile.ts";
import { type Code, type Env, enter, later, type Outcome } from "./machine.ts";
import { type LetBlock, lookUp, type Scope } from "./scope.ts";
import { type Value, variable } from "./value.ts";

export function compileVariable({ name, index }: ExprOf<"Variable">, scope: Scope): Code {
  const reference = lookUp(scope, name, index);
  if (reference.kind === "free") {
    const free = variable(name, undefined, reference.index);
    return () => free;
  }
  const { distance } = reference;
  if (reference.kind === "binding") {
    const { block, slot } = reference;
    block.markParametersUsed();
    return (env) => {
      const link = ancestor(env, distance);
      return (link.slots as Outcome[])[slot] ?? force(block, slot, link);
    };
  }
  reference.parameter.used = true;
  if (distance === 0) return (env) => env.value;
  if (distance === 1) return (env) => env.parent.value;
  if (distance === 2) return (env) => env.parent.parent.value;
  return (env) => ancestor(env, distance).value;
}

function ancestor(env: Env, distance: number): Env {
  let link = env;
  for (let remaining = distance; remaining > 0; remaining--) link = link.parent;
  return link;
}

export function openBlock(parent: Env, { bindings }: LetBlock): Env {
  return { parent, value: undefined, slots: new Array(bindings.length) };
}

/** A binding is compiled and evaluated at its first use, so an unused one costs nothing. */
function force(block: LetBlock, slot: number, link: Env): Outcome {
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
