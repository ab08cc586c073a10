import { posix } from "node:path";
import { writeDirective } from "@kitchensink/commonmark";
import type { Data } from "../../metadata/read-data.ts";
import { columnsOf, type Fence } from "../manuals/fences.ts";
import { readIncludedFile } from "../manuals/included-files.ts";
import { warnerFor } from "../manuals/omissions.ts";
import type { ArticleToTranslate } from "../reader.ts";
import { COMPONENTS, openingTag, type Written } from "./components.ts";
import { constantOf, importOf, literalOf } from "./javascript.ts";
import { Margins } from "./margins.ts";
import { type MdxNode, parseMdx } from "./parse-mdx.ts";
import type { Tag } from "./read-tag.ts";

const VOID_ELEMENT = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const BLOCK_ELEMENT =
  /^(?:article|aside|blockquote|center|dd|details|div|figure|footer|header|li|nav|p|section|summary|td)$/;

/** The block, without the indent of its opening line. */
function unindented({ margin, marks, info, lines }: Fence): string {
  const width = columnsOf(margin);
  const strip = (line: string): string => {
    let cut = 0;
    while (/[ \t]/.test(line.charAt(cut)) && columnsOf(line.slice(0, cut)) < width) cut++;
    return line.slice(cut);
  };
  return [marks + info, ...lines.map(strip), marks].join("\n");
}

/** MDX as CommonMark with directives. Literals and constants are read, and no JavaScript is run. */
export function translateMdx(body: string, article: ArticleToTranslate, hasMath: boolean): string {
  const { context, page, bodyStart } = article;
  const { nodes, program } = parseMdx(body, bodyStart, hasMath);
  const warn = warnerFor(body, article);

  function knownValue(code: string): unknown {
    const [, key, name] = /^\s*(?:frontmatter\.(\w+)|(?!true|false)([A-Za-z_$][\w$]*)(?:\.src)?)\s*$/.exec(code) ?? [];
    if (key) return page.keys.peek(key.toLowerCase());
    if (!name) return literalOf(code);
    const file = importOf(name, program);
    if (file?.endsWith("?raw"))
      return readIncludedFile(posix.join(posix.dirname(context.source), file.slice(0, -4)), context);
    return file ?? constantOf(name, program);
  }

  function valueOrWarning(code: string, from: number): unknown {
    const value = knownValue(code);
    const hint = "write the value itself, or use a component or an island";
    if (value === undefined)
      warn(`{${code}}`, { message: "JavaScript is not run, so this expression is left out", hint }, from);
    return value;
  }

  function propsOf({ attributes, start }: Tag): Data {
    const given = [...attributes].filter(([name]) => name !== "slot" && !name.startsWith("client:"));
    return Object.fromEntries(
      given.map(([name, code]) => [name, valueOrWarning(code, start)]).filter(([name]) => name !== "..."),
    );
  }

  function component(tag: Tag, content: string): Written {
    const { name } = tag;
    const key = name.replace(/(?<=[a-z\d])(?=[A-Z])|\./g, "-").toLowerCase();
    const known = COMPONENTS.get(name);
    const written = known?.(propsOf(tag), content);
    if (name === "Icon")
      warn(
        "<Icon",
        { message: "Starlight's icons are not drawn", hint: "draw [data-icon] in a stylesheet" },
        tag.start,
      );
    if (written) return written;
    if (!known && context.directives.has(key)) {
      // The name may only happen to be that of a type of ours, which takes other attributes.
      context.directives.tolerate(key);
      return { block: writeDirective({ key, attributes: propsOf(tag), content: content || undefined }) };
    }
    const message = `the component <${name}> is not run, so only the prose inside it shows`;
    if (name && name !== "Fragment")
      warn(`<${name}`, { message, hint: `write it as _components/${key}.mustache` }, tag.start);
    return content.includes("\n") || content.startsWith("::") ? { block: `\n${content}\n` } : { inline: content };
  }

  function html(tag: Tag, next: MdxNode | undefined): string {
    const { name, isClosing, isEmpty } = tag;
    const closing = VOID_ELEMENT.test(name) ? "" : `</${name}>`;
    const written = isClosing ? closing : openingTag(name, propsOf(tag)) + (isEmpty ? closing : "");
    // MDX reads Markdown between tags, and CommonMark does so only after a blank line.
    return BLOCK_ELEMENT.test(name) && next?.kind === "text" && next.text === "\n" ? `${written}\n` : written;
  }

  function write(all: readonly MdxNode[]): string {
    const margins = new Margins();
    for (const [index, node] of all.entries()) {
      if (node.kind === "text") margins.addText(node.text);
      else if (node.kind === "html") margins.addText(html(node.tag, all[index + 1]));
      else if (node.kind === "expression") {
        const isComment = /^\s*(?:\/\*(?:(?!\*\/)[\s\S])*\*\/\s*)*$/.test(node.code);
        if (!isComment) margins.addText(String(valueOrWarning(node.code, node.start) ?? ""));
      } else if (node.kind === "fence") {
        const { fence } = node;
        const isQuoted = fence.margin.includes(">");
        margins.addText(isQuoted ? body.slice(fence.start, fence.end) : fence.margin);
        if (!isQuoted) margins.addBlock(unindented(fence));
      } else {
        const written = component(node.tag, write(node.children).trim());
        if ("block" in written) margins.addBlock(written.block);
        else margins.addText(written.inline);
      }
    }
    return margins.finish();
  }
  return write(nodes);
}
