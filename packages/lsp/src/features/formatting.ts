import type { TextEdit } from "vscode-languageserver";
import type { Article } from "../article/article.ts";

/** Lays out each section whose language has a formatter. Prose and data stay as their writer left them. */
export async function formatSections(article: Article): Promise<TextEdit[]> {
  const { file } = article;
  const edits: TextEdit[] = [];
  // A fence in a list or a quotation has marks on each line that a formatter would lose.
  const isAtMargin = ({ start }: { start: number }): boolean =>
    /^(?:`+|~+)? *$/.test(file.text.slice(file.lineAround(start).start, start));
  for (const part of article.allParts.filter(({ header }) => header && isAtMargin(header))) {
    const written = file.slice(part).trimEnd();
    const newText = (await article.analyze(part, (analysis) => analysis.format?.()))?.trimEnd();
    if (newText === undefined || newText === written) continue;
    edits.push({ range: file.rangeOf({ start: part.start, end: part.start + written.length }), newText });
  }
  return edits;
}
