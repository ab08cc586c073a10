import type { StateCore, Token } from "markdown-it";

/** What markdown-it-footnote leaves in `env`. */
export interface FoundNotes {
  /** Each label with a colon before it, and its place in `list`, or -1 where nothing refers to it. */
  readonly refs?: Readonly<Record<string, number>>;
  /** In the order of their first mentions. */
  readonly list?: readonly { readonly label: string; readonly count: number }[];
}

/** Moves the notes to a list at the end. The plugin's own rule for this takes quadratic time. */
export function listNotes(state: StateCore): void {
  const { list = [] } = (state.env.footnotes ?? {}) as FoundNotes;
  const { text, bodies } = separateNotes(state.tokens);
  state.tokens = text;
  if (list.length === 0) return;
  const add = (type: string, nesting: Token["nesting"], meta: Token["meta"] = null): void => {
    text.push(Object.assign(new state.Token(type, "", nesting), { meta }));
  };
  add("footnote_block_open", 1);
  for (const [id, { label, count }] of list.entries()) {
    const body = bodies.get(label) ?? [];
    const paragraphEnd = body.at(-1)?.type === "paragraph_close" ? body.pop() : undefined;
    add("footnote_open", 1, { id });
    for (const token of body) text.push(token);
    for (let subId = 0; subId < count; subId++) add("footnote_anchor", 0, { id, subId });
    if (paragraphEnd) text.push(paragraphEnd);
    add("footnote_close", -1);
  }
  add("footnote_block_close", -1);
}

function separateNotes(tokens: readonly Token[]): { text: Token[]; bodies: Map<unknown, Token[]> } {
  const text: Token[] = [];
  const bodies = new Map<unknown, Token[]>();
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.type === "footnote_reference_open") {
      const body: Token[] = [];
      bodies.set(token.meta?.label, body);
      open.push(body);
    } else if (token.type === "footnote_reference_close") open.pop();
    else (open.at(-1) ?? text).push(token);
  }
  return { text, bodies };
}
