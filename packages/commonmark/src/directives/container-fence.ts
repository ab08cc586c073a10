import type { Directive } from "@kitchensink/core";
import type { StateBlock } from "markdown-it";

/** Takes the line of colons at `directive.offset` as the opening of a container. `pairFences` finds its end. */
export function pushContainerFence(state: StateBlock, directive: Directive): void {
  const { offset, length, line } = directive;
  const markup = state.src.slice(offset, offset + length);
  Object.assign(state.push("div_fence", "div", 0), { markup, map: [line, line + 1], meta: { directive } });
  state.line = line + 1;
}
