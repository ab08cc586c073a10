import { decodeHTML } from "entities/decode";
import { visitMarkup } from "./scan-tags.ts";

const UNSEEN = new Set(["script", "style", "template", "title"]);
const CELLS = new Set(["td", "th"]);
const BLOCKS = new Set(
  `address article aside blockquote br caption dd details div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hr li main nav ol option p pre section summary table tr ul`.split(/\s+/),
);

/** What a reader sees: one line for each block, with spaces collapsed outside `<pre>`. */
export function htmlToText(html: string): string {
  const lines: string[] = [];
  let line = "";
  let copied = 0;
  let unseenUntil: string | undefined;
  let isPreformatted = false;

  const endLine = (): void => {
    const text = isPreformatted ? line.trimEnd() : line.replace(/[ \t\n\r\f]+/g, " ").trim();
    if (text) lines.push(text);
    line = "";
  };
  const copyUpTo = (offset: number): void => {
    if (unseenUntil) return;
    const text = html.slice(copied, offset);
    line += text.includes("&") ? decodeHTML(text) : text;
  };

  visitMarkup(html, ({ name, start, end }) => {
    copyUpTo(start);
    copied = end;
    const element = name[0] === "/" ? name.slice(1) : name;
    if (unseenUntil) unseenUntil = name === unseenUntil ? undefined : unseenUntil;
    else if (UNSEEN.has(name) && html[end - 2] !== "/") unseenUntil = `/${name}`;
    else if (CELLS.has(name)) line += " ";
    else if (BLOCKS.has(element)) endLine();
    if (element === "pre") isPreformatted = name === "pre";
  });
  copyUpTo(html.length);
  endLine();
  return lines.join("\n");
}
