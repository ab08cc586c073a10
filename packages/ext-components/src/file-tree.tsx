import { Content, defineSectionType, htmlToText, rawHtml, readHtml } from "@kitchensink/core";
import * as v from "valibot";
import { ID_AND_CLASS, outerAttributes, STYLESHEET } from "./shared-attributes.ts";

/** The start of an item with all that precedes its own list, or the end of an item. */
const ITEM_EDGE = /<li>((?:(?!<\/?li[ >]|<ul>)[\s\S])*)(?=(<ul>)?)|<li [^>]*>|<\/li>/g;
/** A name is one word, or one element, as for bold text or code. The rest is a comment on it. */
const NAME_THEN_COMMENT = /^((?:<(\w+)[^>]*>[\s\S]*?<\/\2>|[^\s<]+)+)([\s\S]*)$/;

function drawEntry(html: string, hasList: boolean): { kind: string; entry: string } {
  const line = html.replace(/<\/?p>/g, " ").trim();
  const [, name = line, , comment = ""] = NAME_THEN_COMMENT.exec(line) ?? [];
  const text = htmlToText(name);
  const kind = hasList || text.endsWith("/") ? "folder" : /^(?:…|\.\.\.)$/.test(text) ? "more" : "file";
  const note = comment.trim() && ` <span class="ks-tree-comment">${comment.trim()}</span>`;
  return { kind, entry: `<span class="ks-tree-name">${name}</span>${note}` };
}

/** Gives each item of nested lists its kind, and puts a folder's own list in a `<details>`. */
function drawTree(html: string): string {
  const isFolding: boolean[] = [];
  return html.replace(ITEM_EDGE, (edge, inner?: string, list?: string) => {
    if (edge === "</li>") return isFolding.pop() ? "</details></li>" : edge;
    isFolding.push(list !== undefined);
    if (inner === undefined) return edge;
    const { kind, entry } = drawEntry(inner, list !== undefined);
    return `<li class="ks-tree-${kind}">${list ? `<details open><summary>${entry}</summary>` : entry}`;
  });
}

/** Nested lists, drawn as files and folders. */
export const fileTree = defineSectionType({
  key: "file-tree",
  description: "A list, drawn as files and folders",
  schema: v.object(ID_AND_CLASS),
  kept: false,
  fallback: true,
  assets: [STYLESHEET],
  render(data, { content, warn }) {
    const html = content ? readHtml(content.html) : "";
    if (!html.includes("<ul>")) warn("this file tree holds no list", { hint: 'start each name with "- "' });
    return (
      <div {...outerAttributes(data, "ks-file-tree")} dir="ltr">
        <Content of={rawHtml(drawTree(html))} />
      </div>
    );
  },
});
