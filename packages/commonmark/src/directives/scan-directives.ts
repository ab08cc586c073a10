import type { Directives } from "@kitchensink/core";
import type { FoundDirective } from "./scan.ts";

const anyKey: Directives["describe"] = () => ({ takesText: false, isDefault: false });

/**
 * The directives of a CommonMark text, in order, with their places. It parses as a build does, so nothing in code
 * counts. `describe` says which keys are registered; without it, all are.
 *
 * @example
 * const [badge] = await scanDirectives("Try it :badge[new]{tone=green}.");
 * // { form: "inline", key: "badge", label: "new", offset: 7, length: 23, attributes: [{ name: "tone", … }], … }
 */
export async function scanDirectives(text: string, describe = anyKey): Promise<FoundDirective[]> {
  return (await import("./scan.ts")).scan(text, describe);
}
