// beautiful-mermaid reads a narrow part of the flowchart language, and misreads the rest without a word: `A-->B` becomes
// one node named `A--`. So each statement is read here, and written again in the one form that it reads well.
import { cannotDraw, type MermaidSource, type Statement } from "./statements.ts";

const ID = String.raw`[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*`;
const NODE = new RegExp(String.raw`\s*(${ID})`, "uy");
const CLASS_AND_AMPERSAND = /(:::\w+)?\s*(&)?/y;
const LINK =
  /\s*(<?)(?:(-{2,}>|-{3,}|={2,}>|={3,}|-\.+->?)(?![ox]\s)\s*(?:\|([^|]*)\|)?|(?:--|==|-\.)\s*("[^"]*"|[^"]+?)\s*(-{2,}>|-{3,}|={2,}>|={3,}|\.+->?))/y;
const SUBGRAPH = new RegExp(String.raw`^subgraph\s+(?:(${ID})\s*\[(.*)\]|(.+))$`, "u");
const NAMES_NODES = /^(style|class)\s+(\S+)(\s.*)$/;
const AS_WRITTEN = /^(?:end$|(?:direction|classDef|linkStyle)\s)/;

/** What opens and closes each shape, the longest first. The two parallelograms are drawn as rectangles. */
const SHAPES =
  String.raw`((( ))) (( )) ([ ]) [[ ]] [( )] {{ }} [/ /] [\ \] [/ \] [\ /] > ] [ ] ( ) { }`
    .match(/\S+ \S+/g)
    ?.map((pair) => pair.split(" ") as [open: string, close: string]) ?? [];
const PARALLELOGRAM = /^\[([/\\])\1\]$/;

/** In a label these would end the shape, so characters of a private range stand for them until the SVG is made. */
const BRACKETS = "[](){}|";
const FIRST_STAND_IN = 0xe000;

export function restoreBrackets(svg: string): string {
  return svg.replace(/[\ue000-\ue006]/g, (found) => BRACKETS.charAt(found.charCodeAt(0) - FIRST_STAND_IN));
}

function writeLabel(written: string): string {
  const label = written
    .trim()
    .replace(/^"`?([\s\S]*?)`?"$/, "$1")
    .replace(/\s*\n\s*/g, "<br>")
    .replaceAll("#quot;", '"');
  return label.replace(/[[\](){}|]/g, (found) => String.fromCharCode(FIRST_STAND_IN + BRACKETS.indexOf(found))) || " ";
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function readShape(text: string, at: number): { shape: string; end: number } | undefined {
  const opened = SHAPES.filter(([open]) => text.startsWith(open, at)).flatMap(([open, close]) => {
    const start = at + open.length;
    const closeAt = text.indexOf(close, text[start] === '"' ? text.indexOf('"', start + 1) : start);
    return closeAt < start ? [] : [{ open, close, label: text.slice(start, closeAt), end: closeAt + close.length }];
  });
  // `[/` opens two shapes, and the one that closes first is meant.
  const [found] = opened.filter(({ open }) => open === opened[0]?.open).sort((a, b) => a.end - b.end);
  if (!found) return undefined;
  const [open, close] = PARALLELOGRAM.test(found.open + found.close) ? "[]" : [found.open, found.close];
  return { shape: `${open}${writeLabel(found.label)}${close}`, end: found.end };
}

function writeLink([, start, plain, piped, inner, closer]: RegExpExecArray): string {
  const written = plain ?? closer ?? "";
  const hasHead = written.endsWith(">");
  const line = written.includes(".")
    ? `-.-${hasHead ? ">" : ""}`
    : written.charAt(0).repeat(2) + (hasHead ? ">" : written[0]);
  const label = piped ?? inner;
  return `${start}${line}${label ? `|${writeLabel(label)}|` : ""}`;
}

class Flowchart {
  readonly #nodes = new Map<string, { readonly id: string; shape: string }>();

  /** Each node gets a plain id, and its shape at every mention, since the library heeds only the first. */
  #node(name: string): { readonly id: string; shape: string } {
    const node = this.#nodes.get(name) ?? { id: `n${this.#nodes.size}`, shape: `[${writeLabel(name)}]` };
    this.#nodes.set(name, node);
    return node;
  }

  rewrite(statement: Statement): string {
    const { text } = statement;
    if (AS_WRITTEN.test(text)) return text;
    const [, keyword, names, rest] = NAMES_NODES.exec(text) ?? [];
    if (names) return `${keyword} ${names.split(",").map((name) => this.#node(name).id)}${rest}`;
    const [, name, label, onlyName] = SUBGRAPH.exec(text) ?? [];
    if (name || onlyName)
      return `subgraph ${this.#node(name ?? onlyName ?? "").id} [${writeLabel(label ?? onlyName ?? "")}]`;

    const parts: string[] = [];
    for (let at = 0; ; ) {
      const found = matchAt(NODE, text, at);
      if (!found?.[1]) throw cannotDraw(statement);
      const node = this.#node(found[1]);
      const { shape = node.shape, end = NODE.lastIndex } = readShape(text, NODE.lastIndex) ?? {};
      const [after = "", nodeClass = "", ampersand] = matchAt(CLASS_AND_AMPERSAND, text, end) ?? [];
      node.shape = shape;
      parts.push(node.id + shape + nodeClass);
      at = end + after.length;
      if (at === text.length && !ampersand) return parts.join(" ");
      const link = ampersand ? undefined : matchAt(LINK, text, at);
      if (!ampersand && !link) throw cannotDraw(statement);
      parts.push(link ? writeLink(link) : "&");
      at += link?.[0].length ?? 0;
    }
  }
}

export function rewriteFlowchart({ header, statements }: MermaidSource): string {
  const flowchart = new Flowchart();
  // A node may get its label after its first mention, so a first pass finds every shape.
  for (const statement of statements) flowchart.rewrite(statement);
  const direction = /\s(T[DB]|BT|LR|RL)$/.exec(header.text)?.[1] ?? "TD";
  return [`flowchart ${direction}`, ...statements.map((statement) => flowchart.rewrite(statement))].join("\n");
}
