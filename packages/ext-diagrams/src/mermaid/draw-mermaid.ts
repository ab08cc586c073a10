import { renderMermaidSVG } from "beautiful-mermaid";
import type { Drawing } from "../drawing.ts";
import { restoreBrackets, rewriteFlowchart } from "./flowchart.ts";
import { checkNothingIsLeftOut } from "./left-out.ts";
import { cannotDraw, isFlowchart, type MermaidSource, readMermaid } from "./statements.ts";

const OTHER_KINDS = /^(?:sequenceDiagram|stateDiagram(?:-v2)?|classDiagram|erDiagram)$/;
/** The library misreads `A ->>+ B`, and reads `A ->>+B`. */
const SPACED_ACTIVATION = /(?<=^[^:]*)(->>?) ?([+-]) +/;
/** Laying out takes more than linear time, and cannot be interrupted. */
const MAX_STATEMENTS = 300;
const MAX_LENGTH = 50_000;

/** For each colour of the library's: the variable of our stylesheet, and its value where there is none, as in a feed. */
const COLORS: readonly [RegExp, string][] = [
  [/var\(--_(?:text|arrow)\)/g, "currentColor"],
  [/var\(--_(?:text-\w+|line|node-stroke)\)/g, "var(--diagram-line, #56616a)"],
  [/var\(--_inner-stroke\)/g, "var(--diagram-border, #ddd)"],
  [/var\(--_(?:node-fill|group-hdr|key-badge)\)/g, "var(--diagram-surface, #f5f5f5)"],
  [/var\(--(?:bg|_group-fill)\)/g, "var(--diagram-background, #fff)"],
];

/** The library's styles would reach the whole page, and fetch fonts from another host. */
function restyle(svg: string): string {
  const bare = svg.replace(/<style>[\s\S]*?<\/style>\n?/g, "").replace(/^(<svg[^>]*) style="[^"]*"/, "$1");
  return COLORS.reduce((result, [variable, color]) => result.replace(variable, color), bare);
}

function render(source: MermaidSource): string {
  const { header, statements } = source;
  const draw = (text: string): string => restyle(renderMermaidSVG(text, { transparent: true, padding: 8 }));
  if (isFlowchart(header.text)) return restoreBrackets(draw(rewriteFlowchart(source)));
  const svg = draw([header, ...statements].map(({ text }) => text.replace(SPACED_ACTIVATION, "$1$2")).join("\n"));
  checkNothingIsLeftOut(source, svg);
  return svg;
}

export function drawMermaid(text: string): Drawing {
  if (text.length > MAX_LENGTH) throw cannotDraw({ text: "", offset: 0 }, `a diagram of over ${MAX_LENGTH} characters`);
  const source = readMermaid(text);
  const { header, statements, title, description } = source;
  if (!isFlowchart(header.text) && !OTHER_KINDS.test(header.text)) {
    throw cannotDraw(header, `a Mermaid diagram of the kind "${header.text.split(/\s/)[0]}"`);
  }
  if (statements.length === 0) throw cannotDraw(header, "an empty diagram");
  if (statements.length > MAX_STATEMENTS) throw cannotDraw(header, `a diagram of over ${MAX_STATEMENTS} statements`);
  const hasOwnColors = statements.some((statement) => /^(?:style|classDef|linkStyle)\s/.test(statement.text));
  return { svg: render(source), title, description, hasOwnColors };
}
