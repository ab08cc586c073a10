import type { Directive } from "@kitchensink/core";
import type { StateBlock } from "markdown-it";
import { blockLine, contentStart } from "../parse/lines.ts";
import { envOf } from "../rule.ts";
import { readFence } from "../rules/fenced-divs.ts";
import { pushContainerFence } from "./container-fence.ts";
import { noteLookalike } from "./lookalikes.ts";
import { readDirectiveLine, readDirectiveStart } from "./read-line.ts";
import { directiveTokens } from "./tokens.ts";

interface OpeningLine {
  readonly directive: Directive;
  readonly takesText: boolean;
}

function readLine(state: StateBlock, line: number): OpeningLine | undefined {
  const start = readDirectiveStart(state, line);
  if (!start) return undefined;
  const { key, written, offset } = start;
  const type = envOf(state.env).page.directives.describe(key);
  // `:::name` is also a div, and stays one unless the site has asked for an extension that gives it a meaning.
  const isDiv = readFence(state, line) !== undefined && (!type || type.isDefault);
  const directive = type && !isDiv ? readDirectiveLine(state, line) : undefined;
  if (type && directive) return { directive, takesText: type.takesText };
  noteLookalike(state.env, { key, written, offset, reason: isDiv ? "div" : type ? "malformed" : "unknown" });
  return undefined;
}

/** Takes the lines of a container whose type reads them as they are, and moves past its closing line. */
function takeText(state: StateBlock, startLine: number, endLine: number): string {
  const colons = blockLine(state, startLine)?.text.search(/[^:]/);
  const closer = new RegExp(String.raw`:{${colons},}[ \t]*$`, "my");
  let line = startLine + 1;
  let isClosed = false;
  for (; line < endLine; line++) {
    const indent = (state.sCount[line] ?? 0) - state.blkIndent;
    if (indent < 0 && !state.isEmpty(line)) break;
    closer.lastIndex = contentStart(state, line);
    isClosed = indent < 4 && closer.test(state.src);
    if (isClosed) break;
  }
  state.line = line + Number(isClosed);
  return state.getLines(startLine + 1, line, state.sCount[startLine] ?? 0, true);
}

/** `::key[label]{attributes}` on a line of its own, and the opening line of `:::key`. */
export function blockDirective(state: StateBlock, line: number, endLine: number, isLookingAhead: boolean): boolean {
  const found = readLine(state, line);
  if (!found || isLookingAhead) return found !== undefined;
  const { directive, takesText } = found;
  const isContainer = directive.form === "container";
  state.line = line + 1;
  if (isContainer && !takesText) {
    pushContainerFence(state, directive);
    return true;
  }
  const whole = isContainer ? { ...directive, text: takeText(state, line, endLine) } : directive;
  const { open, close } = directiveTokens(state, whole, state.level);
  state.tokens.push(...open, close);
  return true;
}
