import { envOf, type StateCore, type Token } from "@kitchensink/commonmark";
import { nearest } from "@kitchensink/core";
import { DIV_KINDS, defaultTitle, KINDS, lookOf, STYLESHEET } from "./kinds.ts";

interface Callout {
  readonly kind: string;
  /** In CommonMark. Empty for the kind's own. */
  readonly title: string;
  readonly fold?: "open" | "closed" | undefined;
}

const MARKER = /^\[!([a-z]+)\]([+-]?)(?:[ \t]+(.*))?(?:\n|$)/i;
const FOLDS: Readonly<Record<string, Callout["fold"]>> = { "+": "open", "-": "closed" };

/** `> [!NOTE] Title`. The marker's line is taken out of the quote's first paragraph. */
function readQuote(state: StateCore, index: number, warns: boolean): Callout | undefined {
  const [paragraph, inline] = [state.tokens[index + 1], state.tokens[index + 2]];
  const marker = paragraph?.type === "paragraph_open" && inline && MARKER.exec(inline.content);
  if (!marker) return undefined;
  const [line, name = "", fold = "", title = ""] = marker;
  const kind = name.toLowerCase();
  if (!lookOf(kind)) {
    if (!warns) return undefined;
    const meant = nearest(kind, KINDS);
    envOf(state.env).page.warn(`unknown callout "${name}"`, {
      hint: meant ? `did you mean "${meant.toUpperCase()}"?` : `use one of ${DIV_KINDS.join(", ")}`,
      offset: state.src.indexOf(`[!${name}]`),
      length: name.length + 3,
    });
    return undefined;
  }
  inline.content = inline.content.slice(line.length).trimStart();
  if (inline.content === "") for (const token of state.tokens.slice(index + 1, index + 4)) token.hidden = true;
  return { kind, title: title.trim(), fold: FOLDS[fold] };
}

/** `::: note`, or `::: {.note title="Title"}`. */
function readDiv(opener: Token): Callout | undefined {
  const kind = String(opener.attrGet("class"))
    .split(" ")
    .find((name) => DIV_KINDS.includes(name));
  if (!kind) return undefined;
  const title = String(opener.attrGet("title") ?? "");
  opener.attrs = opener.attrs?.filter(([name]) => name !== "title") ?? null;
  return { kind, title };
}

function titleTokens(state: StateCore, opener: Token, { kind, title, fold }: Callout): Token[] {
  const tag = fold ? "summary" : "p";
  const content = title || defaultTitle(kind, envOf(state.env).page);
  const create = (type: string, nesting: -1 | 0 | 1, fields: Partial<Token>): Token =>
    Object.assign(new state.Token(type, tag, nesting), { block: true, level: opener.level + 1 }, fields);
  return [
    create("callout_title_open", 1, { attrs: [["class", "callout-title"]] }),
    create("inline", 0, { content, children: [], map: opener.map }),
    create("callout_title_close", -1, {}),
  ];
}

/**
 * Turns the quotes that are callouts into boxes with a title. It runs before inline text is parsed. Where the site has
 * listed the extension, so do divs, and an unknown kind gets a warning.
 */
export function markCallouts(state: StateCore, isListed: boolean): void {
  const marked: Token[] = [];
  const open: Token[] = [];
  for (const [index, token] of state.tokens.entries()) {
    marked.push(token);
    if (token.type === "blockquote_close" || token.type === "div_close") token.tag = open.pop()?.tag ?? token.tag;
    if (token.type !== "blockquote_open" && token.type !== "div_open") continue;
    open.push(token);
    const callout = token.type === "div_open" ? isListed && readDiv(token) : readQuote(state, index, isListed);
    if (!callout) continue;
    token.tag = callout.fold ? "details" : "div";
    token.attrJoin("class", `callout callout-${lookOf(callout.kind)}`);
    if (!callout.fold) token.attrSet("role", "note");
    if (callout.fold === "open") token.attrSet("open", "");
    marked.push(...titleTokens(state, token, callout));
    envOf(state.env).page.useAssets([STYLESHEET]);
  }
  state.tokens = marked;
}
