import { LIMITS, nearest } from "@kitchensink/core";
import { CONTENT_CONTROL, CONTROL_KINDS, type Control, type Fault, type Node, type Place, textNode } from "./syntax.ts";

const OPENING = String.raw`(?<![\w.+-])@content;|@([a-zA-Z]+)::`;
const NAME = /[^;()<>"@\n]*/y;
const EXAMPLES: Readonly<Record<Control["kind"], string>> = {
  component: "@component::Name;",
  template: '@template::Name("first", "second");',
  list: '@list::Template("folder");',
  ref: '@ref::Identifier("folder/page");',
  param: "@param::Name;",
};

const openingOr = (end: string): RegExp => new RegExp(`${OPENING}|(${end})`, "g");
// Only a quote before "," or ")" closes an argument, so that one may hold HTML with its attributes as they are.
const quotedBy = (quote: string): RegExp => openingOr(String.raw`(?<!\\)${quote}(?=\s*(?:,|\)[ \t]*(?:[;<\n]|$)))`);
const TOP_LEVEL = new RegExp(OPENING, "g");
const QUOTED: Readonly<Record<string, RegExp>> = { '"': quotedBy('"'), "'": quotedBy("'") };
const UNQUOTED = openingOr(String.raw`(?=,|\)[ \t]*;)`);

class Malformed extends Error {}

class ControlParser {
  readonly #text: string;
  #at: number;
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;
  #params = 0;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#at = start;
    this.#lineEnd = text.indexOf("\n");
  }

  parse(): { nodes: Node[]; params: number } {
    return { nodes: this.#sequence(TOP_LEVEL, 0), params: this.#params };
  }

  /** Text and controls, up to the end that `pattern` names. */
  #sequence(pattern: RegExp, depth: number): Node[] {
    const nodes: Node[] = [];
    for (;;) {
      pattern.lastIndex = this.#at;
      const found = pattern.exec(this.#text);
      const text = this.#text.slice(this.#at, found?.index);
      if (text) nodes.push(textNode(depth > 0 ? text.replace(/\\(["'])/g, "$1") : text));
      this.#at = found ? found.index + found[0].length : this.#text.length;
      if (!found && depth > 0) throw new Malformed("has an argument that never ends");
      if (!found || found[2] !== undefined) return nodes;
      if (found[0] === CONTENT_CONTROL) nodes.push({ kind: "content" });
      else nodes.push(...this.#control(found[1] ?? "", found.index, depth));
    }
  }

  #control(word: string, start: number, depth: number): Node[] {
    const opening = `@${word}::`;
    const place = this.#place(start, opening.length);
    const kind = CONTROL_KINDS.find((known) => known === word);
    if (!kind) return [textNode(opening), ...misspelling(word, place)];
    try {
      if (depth >= LIMITS.nesting) throw new Malformed(`nests deeper than the limit of ${LIMITS.nesting} levels`);
      const ordinal = kind === "param" ? this.#params++ : 0;
      const name = this.#take(NAME).trim();
      if (!name) throw new Malformed("has no name");
      const args = this.#take(/\(/y) ? this.#arguments(depth + 1) : [];
      if (!this.#take(/[ \t]*;/y)) throw new Malformed('does not end in ";"');
      const wanted = { component: 0, param: 0, list: 1, ref: 1, template: args.length }[kind];
      if (args.length !== wanted) throw new Malformed(`takes ${wanted === 0 ? "no" : "one"} argument`);
      return [{ kind, name, args, ordinal, inAttribute: false, place: { ...place, length: this.#at - start } }];
    } catch (error) {
      if (!(error instanceof Malformed) || depth > 0) throw error;
      const hint = `write it as ${EXAMPLES[kind]} or, to show it as text, write its "@" as "&#64;"`;
      return [{ kind: "fault", severity: "error", message: `this @${kind} ${error.message}`, hint, place }];
    }
  }

  #arguments(depth: number): Node[][] {
    const args: Node[][] = [];
    while (!this.#take(/\s*\)/y)) {
      this.#take(/\s*/y);
      args.push(this.#sequence(QUOTED[this.#take(/["']/y)] ?? UNQUOTED, depth));
      this.#take(/\s*,/y);
    }
    return args;
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#text)?.[0] ?? "";
    this.#at += taken.length;
    return taken;
  }

  /** Offsets only ever grow, so each line end is looked for once. */
  #place(offset: number, length: number): Place {
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = this.#text.indexOf("\n", this.#lineStart);
    }
    return { line: this.#line, column: offset - this.#lineStart + 1, length };
  }
}

function misspelling(word: string, place: Place): Fault[] {
  const meant = nearest(word, CONTROL_KINDS);
  if (!meant) return [];
  const message = `"@${word}::" is no control, so it stays as text`;
  return [{ kind: "fault", severity: "warning", message, hint: `did you mean "@${meant}::"?`, place }];
}

/** The text and controls of a file from `start` on, and how many of the controls are parameters. */
export function parseControls(text: string, start: number): { nodes: Node[]; params: number } {
  return new ControlParser(text, start).parse();
}
