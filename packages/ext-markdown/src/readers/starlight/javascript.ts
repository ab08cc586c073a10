import { literalsAfter, withoutComments } from "../literals.ts";

/** A string, a comment or a bracket of JavaScript, or the blank line that ends a statement in MDX. */
const PIECE =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[{}[\]()]|\n[ \t]*(?=\n)/g;

/** Where the `{…}` at `start` ends. `undefined` where it never does. */
export function endOfBraces(text: string, start: number): number | undefined {
  let depth = 0;
  PIECE.lastIndex = start;
  for (let found = PIECE.exec(text); found; found = PIECE.exec(text)) {
    if (found[0] === "{") depth++;
    if (found[0] === "}" && --depth === 0) return PIECE.lastIndex;
  }
  return undefined;
}

/** Where the `import` and `export` statements at `start` end: at the first blank line outside brackets. */
export function endOfStatements(text: string, start: number): number {
  let depth = 0;
  PIECE.lastIndex = start;
  for (let found = PIECE.exec(text); found; found = PIECE.exec(text)) {
    if ("{[(".includes(found[0])) depth++;
    else if ("}])".includes(found[0])) depth--;
    else if (found[0].startsWith("\n") && depth <= 0) return found.index;
  }
  return text.length;
}

/** The value of an expression that is one literal. `undefined` for one that would have to be run. */
export function literalOf(expression: string): unknown {
  const [list] = literalsAfter(/^/g, `[{value: ${withoutComments(expression)}}]`);
  return Array.isArray(list) ? list[0]?.value : undefined;
}

/** The literal that a program gives a constant. */
export function constantOf(name: string, program: string): unknown {
  const pattern = new RegExp(String.raw`\b(?:const|let)\s+${name.replaceAll("$", "\\$")}\s*(?::[^=\n]+)?=`, "g");
  return literalsAfter(pattern, program)[0];
}

/** The file from which a program imports a name as its default. */
export function importOf(name: string, program: string): string | undefined {
  const imports = program.matchAll(/\bimport\s+([\w$]+)\s+from\s*["']([^"'\n]+)["']/g);
  return [...imports].find(([, local]) => local === name)?.[2];
}
