import type { StateCore, Token } from "markdown-it";
import { mentions } from "../parse/mentions.ts";
import { defineCommonmarkRule } from "../rule.ts";

export const taskLists = defineCommonmarkRule({
  name: "task-lists",
  when: mentions("[", /\[[ xX]\]\s/y),
  setup(parser) {
    parser.core.ruler.before("inline", "task_markers", takeMarkers);
    parser.core.ruler.push("task_boxes", addBoxes);
  },
});

// Before inline parsing, which could take `[x]` for a link.
function takeMarkers({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const item = tokens[index - 2];
    if (item?.type !== "list_item_open" || tokens[index - 1]?.type !== "paragraph_open") return;
    const marker = /^\[([ xX])\]\s+/.exec(token.content);
    if (!marker) return;
    item.attrJoin("class", "task-list-item");
    token.content = token.content.slice(marker[0].length);
    token.meta = { isDone: marker[1] !== " " };
  });
}

function addBoxes(state: StateCore): void {
  const html = (content: string): Token => Object.assign(new state.Token("html_inline", "", 0), { content });
  for (const { meta, children } of state.tokens) {
    if (meta?.isDone === undefined) continue;
    children?.unshift(html(`<label><input type="checkbox" disabled${meta.isDone ? " checked" : ""} /> `));
    children?.push(html("</label>"));
  }
}
