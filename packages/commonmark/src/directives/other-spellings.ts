import type { Directive } from "@kitchensink/core";
import type { MarkdownIt, StateBlock } from "markdown-it";
import { blockLine } from "../parse/lines.ts";
import { pushContainerFence } from "./container-fence.ts";
import { directiveTokens } from "./tokens.ts";

/** The container directive that a line stands for. */
export interface Respelling {
  readonly key: string;
  readonly label?: string | undefined;
  /** Values by name, or a directive's attributes as they were read. Those that are `undefined` are left out. */
  readonly attributes?: Readonly<Record<string, string | boolean | undefined>> | Directive["attributes"];
}

/** Another generator's way to open a container directive. */
export interface ContainerSpelling {
  readonly name: string;
  /** What the opening line starts with. It keeps other lines from being looked at. */
  readonly prefix: string;
  /** What the container holds: the lines up to one of colons, or those that are indented by four more columns. */
  readonly holds: "fenced" | "indented";
  /** Gives `undefined` for a line that is no such opening. `text` is the line without its indent. */
  read(text: string, state: StateBlock, line: number): Respelling | undefined;
}

/** A container directive that stands for other syntax at a place. Faults in its attributes point at that place. */
export function respell(
  { key, label, attributes = {} }: Respelling,
  place: Pick<Directive, "offset" | "length" | "line">,
): Directive {
  const { offset, length } = place;
  const listed = Array.isArray(attributes)
    ? attributes
    : Object.entries(attributes)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => ({ name, value: String(value), isQuoted: typeof value === "string", offset, length }));
  return { form: "container", key, label: label || undefined, attributes: listed, ...place };
}

function pushIndented(state: StateBlock, directive: Directive, endLine: number): void {
  const { blkIndent, lineMax } = state;
  const indent = (state.sCount[directive.line] ?? 0) + 4;
  let end = directive.line + 1;
  for (let line = end; line < endLine && (state.isEmpty(line) || (state.sCount[line] ?? 0) >= indent); line++) {
    if (!state.isEmpty(line)) end = line + 1;
  }
  const { open, close } = directiveTokens(state, directive, state.level);
  state.tokens.push(...open);
  Object.assign(state, { blkIndent: indent, lineMax: end, level: state.level + 1 });
  state.md.block.tokenize(state, directive.line + 1, end);
  Object.assign(state, { blkIndent, lineMax, level: state.level - 1, line: end });
  state.tokens.push(close);
}

/**
 * Teaches a parser another spelling of a container directive. Call it in a syntax rule's `setup`.
 *
 * @example
 * addContainerSpelling(parser, {
 *   name: "spoiler",
 *   prefix: "%%% ",
 *   holds: "indented",
 *   read: (text) => ({ key: "details", label: text.slice(4) }),
 * });
 */
export function addContainerSpelling(parser: MarkdownIt, { name, prefix, holds, read }: ContainerSpelling): void {
  function rule(state: StateBlock, line: number, endLine: number, isLookingAhead: boolean): boolean {
    const found = blockLine(state, line, prefix);
    const meant = found && read(found.text, state, line);
    if (!meant || isLookingAhead) return meant !== undefined;
    const directive = respell(meant, { offset: found.offset, length: found.text.length, line });
    if (holds === "fenced") pushContainerFence(state, directive);
    else pushIndented(state, directive, endLine);
    return true;
  }
  parser.block.ruler.before("fence", name, rule, { alt: ["paragraph", "reference", "blockquote", "list"] });
}
