import { type ContainerSpelling, type Respelling, readDirectiveLine, type StateBlock } from "@kitchensink/commonmark";
import { lookOf } from "./kinds.ts";

const KIND_THEN_TITLE = /^:{3,}[ \t]*([a-z]+)[ \t]+([^\s{:].*)$/i;
const KIND_THEN_LABEL = /^:{3,}([a-z]+)\[/i;
const ADMONITION = /^(?:!!!|\?\?\?(\+?)) ?([\w-]+)((?: +[\w-]+)*)(?: +"(.*)")?$/;

/** Starlight's and Docusaurus's `:::tip[Title]`, and VitePress's `::: warning Title`. */
export const titledFence: ContainerSpelling = {
  name: "titled_callout",
  prefix: ":::",
  holds: "fenced",
  read(text, state, line) {
    const [, type = "", title] = KIND_THEN_TITLE.exec(text) ?? KIND_THEN_LABEL.exec(text) ?? [];
    if (!lookOf(type.toLowerCase())) return undefined;
    if (title) return { key: "aside", label: title, attributes: { type } };
    const written = readDirectiveLine(state, line);
    if (!written) return undefined;
    const kind = { name: "type", value: type, isQuoted: true, offset: written.offset, length: written.length };
    return { key: "aside", label: written.label, attributes: [kind, ...written.attributes] };
  },
};

function hasIndentedBody(state: StateBlock, line: number): boolean {
  const next = state.skipEmptyLines(line + 1);
  return (state.sCount[next] ?? 0) >= (state.sCount[line] ?? 0) + 4;
}

function readAdmonition(text: string, state: StateBlock, line: number): Respelling | undefined {
  const [, plus, type, classes = "", title] = ADMONITION.exec(text) ?? [];
  // "??? what now" is prose.
  if (!type || !(hasIndentedBody(state, line) || (title && lookOf(type.toLowerCase())))) return undefined;
  const fold = plus === undefined ? undefined : plus ? "open" : "closed";
  const attributes = { type, fold, class: classes.trim() || undefined, title: title === "" ? "" : undefined };
  return { key: "aside", label: title, attributes };
}

/** MkDocs's `!!! note "Title"`. */
export const admonition: ContainerSpelling = {
  name: "admonition",
  prefix: "!!!",
  holds: "indented",
  read: readAdmonition,
};

/** MkDocs's `??? note "Title"`, which is folded, and `???+`, which starts open. */
export const foldedAdmonition: ContainerSpelling = { ...admonition, name: "folded_admonition", prefix: "???" };
