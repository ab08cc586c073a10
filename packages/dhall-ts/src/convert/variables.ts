import { bind, type Context } from "../typecheck/context.ts";
import { EMPTY_CONTEXT } from "../typecheck/infer.ts";
import { closeData } from "./infer-type.ts";
import { into, ROOT } from "./trail.ts";

export type Variables = Readonly<Record<string, unknown>>;

/** Puts data in scope of a text. Converting it takes time, so what the text cannot be using is left out. */
export function contextFor(text: string, variables: Variables = {}, outer: Context = EMPTY_CONTEXT): Context {
  let context = outer;
  for (const [name, data] of Object.entries(variables)) {
    if (!text.includes(name)) continue;
    const { type, value } = closeData(data, into(ROOT, name));
    context = bind(context, name, type, value);
  }
  return context;
}
