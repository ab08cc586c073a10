import { envOf, type StateBlock, type StateInline } from "@kitchensink/commonmark";
import { mathSettings } from "./settings.ts";
import { formulaOnLines } from "./syntax.ts";

const OPENER = /(\\\\?)([([])/y;
/** What writers put in escaped brackets to keep it from being a link: `\[1\]`, `\[sic\]`. */
const NOT_A_FORMULA = /^(?:[\d, ]+|\.\.\.|…|[\p{L} ]*\p{L}{3}[\p{L} .]*)$/u;
/** Longer than any formula in a line. It keeps a text of many openers from being searched again for each. */
const LONGEST = 2000;

const isOn = ({ env }: StateBlock | StateInline): boolean => mathSettings.read(envOf(env).page.settings).mathBrackets;

/** With two backslashes, the formula was written to pass through Markdown, so its own punctuation is escaped too. */
function texOf(written: string, backslashes: string): string {
  return backslashes.length === 1 ? written : written.replace(/\\([!-/:-@[-`{-~])/g, "$1");
}

/** `\(x\)` and `\[x\]` inside a paragraph, with one backslash or two. */
export function bracketedFormula(state: StateInline, isLookingAhead: boolean): boolean {
  if (state.src[state.pos] !== "\\") return false;
  OPENER.lastIndex = state.pos;
  const [opener, backslashes = "", bracket] = OPENER.exec(state.src) ?? [];
  if (!opener || !isOn(state)) return false;
  const start = state.pos + opener.length;
  const rest = state.src.slice(start, Math.min(state.posMax, start + LONGEST));
  const written = rest.slice(0, Math.max(0, rest.indexOf(backslashes + (bracket === "(" ? ")" : "]"))));
  if (!written.trim() || written.includes("`") || (bracket === "[" && NOT_A_FORMULA.test(written))) return false;
  if (!isLookingAhead) {
    const token = state.push("math", "math", 0);
    Object.assign(token, { content: texOf(written, backslashes), markup: bracket === "(" ? "$" : "$$" });
  }
  state.pos = start + written.length + opener.length;
  return true;
}

/** `\[` at the start of a line, up to `\]` at the end of one, with one backslash or two. */
export function bracketedBlock(state: StateBlock, start: number, end: number, isLookingAhead: boolean): boolean {
  OPENER.lastIndex = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0);
  const [opener, backslashes = "", bracket] = OPENER.exec(state.src) ?? [];
  if (!opener || bracket !== "[" || !isOn(state)) return false;
  const read = (written: string) => (NOT_A_FORMULA.test(written) ? undefined : texOf(written, backslashes));
  return formulaOnLines(state, { start, end, isLookingAhead }, { opener, closer: `${backslashes}]`, read });
}
