import type { Withholding } from "@kitchensink/core";
import ignore from "ignore";
import { textAt } from "../../metadata/read-data.ts";
import { outsideContent } from "../places.ts";
import type { MkdocsConfig } from "./config.ts";

const excluded: Withholding = { reason: 'MkDocs leaves out templates/ and what "exclude_docs" names' };
const besideIndex: Withholding = { reason: "MkDocs leaves out a README.md that is beside an index.md" };
const drafted: Withholding = {
  reason: 'what "draft_docs" names is hidden',
  hint: "--drafts shows it",
  severity: "notice",
  publishedWhen: "drafts",
};

/** MkDocs reads these lists as Git reads a `.gitignore`, but for a comment at the end of a line. */
function matcherOf(patterns: string): (path: string) => boolean {
  const rules = ignore({ ignorecase: false }).add(patterns.split("\n").map((line) => line.replace(/\s#.*/, "").trim()));
  return (path) => rules.ignores(path);
}

/** The rule for what MkDocs does not publish. */
export function hides(
  paths: readonly string[],
  { data, docs }: MkdocsConfig,
): (path: string) => Withholding | undefined {
  const all = new Set(paths);
  const isExcluded = matcherOf(`.*\n/templates/\n${textAt(data, "exclude_docs") ?? ""}`);
  const isDraft = matcherOf(textAt(data, "draft_docs") ?? "");
  return (path) => {
    if (!path.startsWith(docs)) return outsideContent("MkDocs", [docs]);
    const inner = path.slice(docs.length);
    if (isExcluded(inner)) return excluded;
    if (/(?:^|\/)README\.md$/.test(path) && all.has(path.replace(/README\.md$/, "index.md"))) return besideIndex;
    return isDraft(inner) ? drafted : undefined;
  };
}
