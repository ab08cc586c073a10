import type { StateCore, Token } from "markdown-it";

/**
 * Makes a token of each match in the running text of a block. `create` gets the match and the token before its own;
 * where it gives nothing, the match stays text.
 */
export function splitText(
  state: StateCore,
  block: Token,
  pattern: RegExp,
  create: (found: RegExpExecArray, place: { previous: Token | undefined; isInLink: boolean }) => Token | undefined,
): void {
  const result: Token[] = [];
  let linkDepth = 0;
  const addText = (content: string, level: number): void => {
    if (content) result.push(Object.assign(new state.Token("text", "", 0), { content, level }));
  };
  for (const token of block.children ?? []) {
    const { type, content, level } = token;
    if (type === "link_open" || (type === "html_inline" && /^<a[\s>]/i.test(content))) linkDepth++;
    if (type === "link_close" || (type === "html_inline" && /^<\/a\s*>/i.test(content))) linkDepth--;
    let copied = 0;
    for (const found of type === "text" ? content.matchAll(pattern) : []) {
      const created = create(found, { previous: result.at(-1), isInLink: linkDepth > 0 });
      if (!created) continue;
      addText(content.slice(copied, found.index), level);
      result.push(Object.assign(created, { level }));
      copied = found.index + found[0].length;
    }
    if (copied === 0) result.push(token);
    else addText(content.slice(copied), level);
  }
  block.children = result;
}
