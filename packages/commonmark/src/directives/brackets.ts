/** With this bound, a text full of brackets that never close is still read in linear time. */
const MAX_DEPTH = 32;

// Each matches a bracket, or something whose brackets do not count.
const LABEL_PIECE = /[[\]]|\\.|(?<!`)(`{1,8})(?!`).{1,500}?(?<!`)\1(?!`)/gs;
const JSON_PIECE = /[[\]{}]|"(?:[^"\\\n]|\\.){0,10000}"/g;

function endOfBrackets(text: string, start: number, pieces: RegExp): number | undefined {
  let depth = 0;
  pieces.lastIndex = start;
  for (let piece = pieces.exec(text); piece && depth <= MAX_DEPTH; piece = pieces.exec(text)) {
    if (piece[0] === "[" || piece[0] === "{") depth++;
    else if (piece[0] === "]" || piece[0] === "}") depth--;
    if (depth === 0) return pieces.lastIndex;
  }
  return undefined;
}

/** Where the `[label]` that opens at `start` ends. Brackets that are escaped, or in code, do not count. */
export function endOfLabel(text: string, start: number): number | undefined {
  return text[start] === "[" ? endOfBrackets(text, start, LABEL_PIECE) : undefined;
}

/** Where the JSON list or record that opens at `start` ends. */
export function endOfJson(text: string, start: number): number | undefined {
  return text[start] === "[" || text[start] === "{" ? endOfBrackets(text, start, JSON_PIECE) : undefined;
}
