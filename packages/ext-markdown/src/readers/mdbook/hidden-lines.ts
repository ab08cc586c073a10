import { isData } from "../../metadata/read-data.ts";
import type { Fence } from "../manuals/fences.ts";

/** Leaves out the lines that mdBook hides until a reader asks. `prefixes` has the sign of each language but Rust. */
export function withoutHiddenLines(fence: Fence, prefixes: unknown): Fence {
  const words = fence.info.trim().split(/[\s,]+/);
  const [language = ""] = words;
  const own = words.find((word) => word.startsWith("hidelines="))?.slice("hidelines=".length);
  const prefix = own ?? (isData(prefixes) ? prefixes[language] : undefined);
  const margin = fence.margin.includes(">") ? /^[\s>]*/ : /^\s*/;
  const codeOf = (line: string): string => line.replace(margin, "");
  if (typeof prefix === "string" && prefix) {
    return { ...fence, lines: fence.lines.filter((line) => !codeOf(line).startsWith(prefix)) };
  }
  if (language !== "rust") return fence;
  const shown = fence.lines.filter((line) => !/^#(?: |$)/.test(codeOf(line)));
  return { ...fence, lines: shown.map((line) => (codeOf(line).startsWith("##") ? line.replace("#", "") : line)) };
}
