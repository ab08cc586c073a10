import { SiteError } from "@kitchensink/core";
import { instance } from "@viz-js/viz";
import { withinTimeLimit } from "./time-limit.ts";

export interface Drawing {
  readonly svg: string;
  readonly warnings: readonly string[];
}

/** Said of any font or script whose widths Graphviz has to estimate, which the writer can do nothing about. */
const ABOUT_FONT_METRICS = /no hard-coded metrics|no value for width/;

/** A syntax error gives its line, and a label's error its node. */
function offsetOf(message: string, dot: string): number {
  const [, line, token = ""] = /^syntax error in line (\d+)(?: near '(.*)')?/.exec(message) ?? [];
  if (!line) {
    const node = /in label of (?:node|graph|edge) (\w+)/.exec(message)?.[1];
    return node ? Math.max(0, dot.search(new RegExp(`\\b${node}\\b[^\\n]*<`))) : 0;
  }
  const lines = dot.trimEnd().split("\n").slice(0, Number(line));
  const last = lines.pop() ?? "";
  return lines.reduce((offset, text) => offset + text.length + 1, Math.max(0, last.indexOf(token)));
}

export async function drawSvg(dot: string, seconds: number): Promise<Drawing> {
  // Graphviz numbers its ids across drawings, so one that was used before would make the output depend on the order.
  const graphviz = await instance();
  const { output, errors } = withinTimeLimit(dot, seconds, () => graphviz.render(dot, { format: "svg" }));
  const faults = errors.filter(({ level }) => level === "error").map(({ message }) => message);
  if (faults.length > 0) {
    const message = faults.join(" ").replace(/\s+/g, " ");
    throw new SiteError(`Graphviz: ${message.replace(/ in line \d+/, "")}`, {
      offset: offsetOf(message, dot),
      hint: "the language is described at https://graphviz.org/doc/info/lang.html",
    });
  }
  if (!output) throw new SiteError("this file holds no graph", { hint: 'write one, such as "digraph { a -> b }"' });
  return {
    svg: output,
    warnings: errors.map(({ message }) => message).filter((text) => !ABOUT_FONT_METRICS.test(text)),
  };
}
