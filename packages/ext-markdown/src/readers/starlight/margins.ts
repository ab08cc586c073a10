import { columnsOf } from "../manuals/fences.ts";

const ITEM = /^(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const STARTS_BLOCK = /^[:#<>]/;

/**
 * Writes Markdown with only the indents that its lists need. In MDX an indent makes no code, so writers indent freely
 * inside tags. In CommonMark four columns would.
 */
export class Margins {
  readonly #lines: string[] = [];
  /** For each open item, the column at which its content was written, and the one at which we write it. */
  #items: { readonly written: number; readonly margin: number }[] = [];
  #pending = "";

  /** Prose, which may hold line ends. */
  addText(text: string): void {
    const [first = "", ...others] = text.split("\n");
    this.#pending += first;
    for (const next of others) {
      this.#endLine();
      this.#pending = next;
    }
  }

  /** Lines that keep their own indents, and start where the text so far has stopped. */
  addBlock(block: string): void {
    const before = this.#pending;
    const opensItem = ITEM.exec(before.trimStart())?.[0] === before.trimStart();
    if (before.trim()) this.#endLine();
    const margin = " ".repeat(this.#marginAt(opensItem ? Infinity : columnsOf(/^\s*/.exec(before)?.[0] ?? "")));
    // A blank line ends any HTML above, which would take the block in.
    if (!opensItem && /<[^>]*>\s*$|^\s*</.test(this.#lines.at(-1) ?? "")) this.#lines.push("");
    for (const line of block.split("\n")) this.#lines.push(line && margin + line);
    this.#pending = before.replace(/\S.*/, "");
  }

  finish(): string {
    this.#endLine();
    return this.#lines.join("\n");
  }

  #marginAt(column: number): number {
    this.#items = this.#items.filter(({ written }) => written <= column);
    return this.#items.at(-1)?.margin ?? 0;
  }

  #endLine(): void {
    const text = this.#pending.trimStart();
    const column = columnsOf(this.#pending.slice(0, this.#pending.length - text.length));
    const marker = ITEM.exec(text)?.[0];
    const continues = Boolean(this.#lines.at(-1)) && !marker && !STARTS_BLOCK.test(text);
    const margin = this.#marginAt(continues || !text ? Infinity : column);
    const tidy = marker ? `${marker.trim()} ` : "";
    if (marker) this.#items.push({ written: column + tidy.length, margin: margin + tidy.length });
    this.#lines.push(text && " ".repeat(margin) + tidy + text.slice(marker?.length));
    this.#pending = "";
  }
}
