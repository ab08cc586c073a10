import type { Directive } from "@kitchensink/core";
import type { StateBlock } from "markdown-it";
import { blockLine } from "../parse/lines.ts";
import { KEY, moveAttributes, readOpening } from "./read-opening.ts";

const START = new RegExp(String.raw`^:{2,}(${KEY})(?=[\[{]|$)`);

/** The colons and the key that a line starts with. */
export function readDirectiveStart(
  state: StateBlock,
  line: number,
): { key: string; written: string; text: string; offset: number } | undefined {
  const found = blockLine(state, line, "::");
  const [written, name] = (found && START.exec(found.text)) ?? [];
  return found && written && name ? { ...found, key: name.toLowerCase(), written } : undefined;
}

/** Reads a line as a block directive, or as the opening of a container, whether or not its key is registered. */
export function readDirectiveLine(state: StateBlock, line: number): Directive | undefined {
  const start = readDirectiveStart(state, line);
  const opening = start && readOpening(start.text, start.written.length);
  if (!start || opening?.end !== start.text.length) return undefined;
  const { key, text, offset } = start;
  const form = text.startsWith(":::") ? "container" : "block";
  const label = (opening.label && text.slice(opening.label.start, opening.label.end).trim()) || undefined;
  return {
    form,
    key,
    label,
    attributes: moveAttributes(opening.attributes, offset),
    offset,
    length: text.length,
    line,
  };
}
