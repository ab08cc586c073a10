import type { Env, Value } from "./value.ts";

export const EMPTY_ENV = { parent: undefined, value: undefined } as unknown as Env;

/** A class, because V8 allocates all objects of one literal as long-lived once it has seen many survive. */
class ParameterLink implements Env {
  declare readonly parent: Env;
  declare readonly value: Value;

  constructor(parent: Env, value: Value) {
    this.parent = parent;
    this.value = value;
  }
}

export function extend(parent: Env, value: Value): Env {
  return new ParameterLink(parent, value);
}

export function ancestor(env: Env, distance: number): Env {
  let link = env;
  for (let remaining = distance; remaining > 0; remaining--) link = link.parent;
  return link;
}
