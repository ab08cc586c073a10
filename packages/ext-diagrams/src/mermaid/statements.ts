import { SiteError } from "@kitchensink/core";

/** One statement of a diagram, with its place in the diagram's text. */
export interface Statement {
  readonly text: string;
  readonly offset: number;
}

export interface MermaidSource {
  /** The first statement, which names the kind of diagram. */
  readonly header: Statement;
  readonly statements: readonly Statement[];
  readonly title: string | undefined;
  readonly description: string | undefined;
}

const FRONT_MATTER = /^\s*---\n[\s\S]*?\n---[ \t]*\n/;
const COMMENT = /%%\{[\s\S]{0,5000}?\}%%|^[ \t]*%%.*/gm;
const DESCRIPTION = /^[ \t]*acc(?:Title|Descr)[ \t]*(?::(.*)|\{([^}]*)\})/gm;
/** In a flowchart a semicolon ends a statement too, outside quotes and brackets. */
const FLOWCHART_STATEMENT =
  /(?:"[^"]{0,500}"|\[[^\]\n]{0,500}\]|\([^)\n]{0,500}\)|\{[^}\n]{0,500}\}|\|[^|\n]{0,500}\||[^;\n])+/g;

const blank = (text: string): string => text.replace(/./g, " ");

export const isFlowchart = (text: string): boolean => /^\s*(?:graph|flowchart)\b/.test(text);

export function cannotDraw({ text, offset }: Statement, what = "this line"): SiteError {
  return new SiteError(`${what} cannot be drawn at build time`, { offset, length: text.length });
}

/** Splits a diagram into statements, without its front matter, comments and descriptions. */
export function readMermaid(source: string): MermaidSource {
  const title = /^title:[ \t]*["']?(.*?)["']?$/m.exec(FRONT_MATTER.exec(source)?.[0] ?? "")?.[1];
  const descriptions = [...source.matchAll(DESCRIPTION)].map(([, line, block]) => (line ?? block ?? "").trim());
  const text = source.replace(FRONT_MATTER, blank).replace(COMMENT, blank).replace(DESCRIPTION, blank);
  const [header = { text: "", offset: 0 }, ...statements] = [
    ...text.matchAll(isFlowchart(text) ? FLOWCHART_STATEMENT : /.+/g),
  ]
    .map(({ 0: written, index }) => ({ text: written.trim().replace(/;$/, ""), offset: index + written.search(/\S/) }))
    .filter((statement) => statement.text);
  return { header, statements, title, description: descriptions.join(". ") || undefined };
}
