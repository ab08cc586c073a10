import type { MarkdownIt, StateCore, Token } from "markdown-it";

const QUOTE = /["']/;
// Each starts at the quote and then looks back, which is quicker than to look back from every character.
const APOSTROPHE = /'(?<=[a-z\d]')(?=[a-z\d])/gi;
const QUOTATION = /"(?<=^"| ")(?=\S)([^"]*[^"\s])"(?=$|[ .,;:!?)])/g;
const USUAL_QUOTES = "“”‘’";

/** Curls the usual quotes at once, and leaves each block that has any other to markdown-it's own rule. */
export function takeQuotesShortcut(parser: MarkdownIt): void {
  const original = parser.core.ruler.__rules__.find(({ name }) => name === "smartquotes")?.fn;
  parser.core.ruler.at("smartquotes", (state) => {
    const { typographer, quotes } = parser.options;
    const isUsual = typographer && quotes === USUAL_QUOTES;
    const tokens = isUsual ? state.tokens.filter((block) => hasQuote(block) && !curlAll(block)) : state.tokens;
    if (tokens.length > 0) original?.({ md: parser, tokens } as StateCore);
  });
}

function hasQuote({ type, content }: Token): boolean {
  return type === "inline" && (content.includes('"') || content.includes("'"));
}

function isLineEdge(token: Token | undefined): boolean {
  return !token || token.type === "softbreak";
}

/** Changes nothing, and gives false, unless each quote is an apostrophe in a word or one of a pair around plain text. */
function curlAll({ children }: Token): boolean {
  const tokens = children ?? [];
  const curled: { readonly token: Token; readonly text: string }[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const { type, content } = token;
    if (type !== "text" || !QUOTE.test(content)) continue;
    if (content.startsWith('"') && !isLineEdge(tokens[index - 1])) return false;
    if (content.endsWith('"') && !isLineEdge(tokens[index + 1])) return false;
    const withApostrophes = content.includes("'") ? content.replace(APOSTROPHE, "’") : content;
    const text = withApostrophes.replace(QUOTATION, "“$1”");
    if (QUOTE.test(text)) return false;
    curled.push({ token, text });
  }
  for (const { token, text } of curled) token.content = text;
  return true;
}
