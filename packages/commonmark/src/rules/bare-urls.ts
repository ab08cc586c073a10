import type { StateInline } from "markdown-it";
import { defineCommonmarkRule } from "../rule.ts";

/** The start of a URL that is not already a link's destination or an attribute's value. */
const START = /(?<![a-z\d<]|\]\(|=["']?)https?:\/\/[\p{L}\p{N}]/iu;
// markdown-it's own rule would run on through Chinese and Japanese punctuation, which no space comes before.
const AT_COLON = /(?<=(?<![a-z\d<]|\]\(|=["']?)(https?)):\/\/[\p{L}\p{N}][^\s<>`"\\“”«»\u3000-\u303f\uff00-\uff65]*/iuy;
const ENDS_A_SENTENCE = "?!.,:;*_~'’";
const OPENS_CODE = /^<(?:code|kbd|samp|tt|pre)[\s>]/i;

/** In plain Markdown, as on GitHub, a URL in running text is a link, and no other syntax applies inside it. */
export const bareUrls = defineCommonmarkRule({
  name: "bare-urls",
  when: (source, { plain }) => plain === true && source.includes("://") && START.test(source),
  setup: (parser) => parser.inline.ruler.after("text", "bare_url", bareUrl),
});

/** Leaves out a bracket that the URL did not open, with all after it, and then the sentence's punctuation. */
function trimmed(candidate: string): string {
  let end = 0;
  for (let depth = 0; end < candidate.length; end++) {
    const character = candidate.charAt(end);
    if ("([".includes(character)) depth++;
    else if (")]".includes(character) && --depth < 0) break;
    if (candidate.startsWith("[^", end)) break;
  }
  while (ENDS_A_SENTENCE.includes(candidate.charAt(end - 1))) end--;
  return candidate.slice(0, end);
}

function bareUrl(state: StateInline, isLookingAhead: boolean): boolean {
  if (isLookingAhead || state.linkLevel > 0 || !state.src.startsWith("://", state.pos)) return false;
  AT_COLON.lastIndex = state.pos;
  const [candidate = "", scheme] = AT_COLON.exec(state.src) ?? [];
  if (!scheme || !state.pending.endsWith(scheme) || OPENS_CODE.test(state.tokens.at(-1)?.content ?? "")) return false;
  const rest = trimmed(candidate.slice(0, state.posMax - state.pos));
  const url = (scheme + rest).replaceAll("&amp;", "&");
  state.pending = state.pending.slice(0, -scheme.length);
  state.push("link_open", "a", 1).attrs = [["href", state.md.normalizeLink(url)]];
  // The type of an escaped character, which the rules that rewrite text pass over.
  state.push("text_special", "", 0).content = url;
  state.push("link_close", "a", -1);
  state.pos += rest.length;
  return true;
}
