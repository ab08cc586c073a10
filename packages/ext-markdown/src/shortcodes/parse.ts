import { LIMITS } from "@kitchensink/core";
import { type Arguments, readArguments } from "./arguments.ts";

/** One use of a shortcode. Offsets are in the body. */
export interface Shortcode extends Arguments {
  readonly name: string;
  readonly start: number;
  /** Where its opening tag ends. */
  readonly openEnd: number;
  /** Where its closing tag starts, if it has one. */
  closeStart?: number;
  end: number;
  children: Shortcode[];
}

/** One tag of some generator's syntax. `closes` has the name that it closes, or `""` for the last one opened. */
interface Tag {
  readonly name?: string | undefined;
  readonly closes?: string | undefined;
  readonly written: string;
  readonly mayHaveBody: boolean;
}

export interface ShortcodeSyntax {
  readonly pattern: RegExp;
  readonly hasCommas: boolean;
  read(found: RegExpExecArray): Tag;
  /** How a tag is written to be shown, with what to leave out of it. */
  readonly escaped: RegExp;
}

/** Stops at the next opener, so that many which never close still take linear time. */
const INSIDE = String.raw`(?:(?!\{[{%])[\s\S])*?`;

export const HUGO_SYNTAX: ShortcodeSyntax = {
  pattern: new RegExp(String.raw`\{\{[<%]\s*(/\s*)?(\w[\w./-]*\w|\w)(${INSIDE})(/)?\s*[>%]\}\}`, "g"),
  hasCommas: false,
  read: ([, slash, name, written = "", selfClosed]) =>
    slash ? { closes: name, written, mayHaveBody: false } : { name, written, mayHaveBody: !selfClosed },
  escaped: /(\{\{[<%]) ?\/\*([\s\S]{0,2000}?)\*\/ ?([>%]\}\})/g,
};

export const ZOLA_SYNTAX: ShortcodeSyntax = {
  pattern: new RegExp(String.raw`\{([{%])\s*(?:([a-zA-Z_]\w*)\((${INSIDE})\)|(?<=%\s*)end)\s*[%}]\}`, "g"),
  hasCommas: true,
  read: ([, brace, name, written = ""]) => ({
    name,
    closes: name ? undefined : "",
    written,
    mayHaveBody: brace === "%",
  }),
  escaped: /(\{[{%])\/\*([\s\S]{0,2000}?)\*\/([%}]\})/g,
};

/** The shortcodes of a body, each with those inside it. Only a closing tag shows that one has a body. */
export function parseShortcodes(body: string, syntax: ShortcodeSyntax): Shortcode[] {
  const found: Shortcode[] = [];
  const depths = new Map<Shortcode, number>();
  /** By name, the places in `found` of those that a closing tag could still end. */
  const open = new Map<string, [Shortcode, number][]>();
  for (const match of body.matchAll(syntax.pattern)) {
    const { name, closes, written, mayHaveBody } = syntax.read(match);
    const [start, end] = [match.index, match.index + match[0].length];
    if (name) {
      const shortcode: Shortcode = {
        name,
        ...readArguments(written, syntax.hasCommas),
        start,
        openEnd: end,
        end,
        children: [],
      };
      const key = syntax.hasCommas ? "" : name;
      if (mayHaveBody && !open.get(key)?.push([shortcode, found.length])) open.set(key, [[shortcode, found.length]]);
      found.push(shortcode);
      continue;
    }
    const [opener, index = 0] = open.get(closes ?? "")?.pop() ?? [];
    if (!opener || found[index] !== opener) continue;
    const depth = found.slice(index + 1).reduce((most, child) => Math.max(most, depths.get(child) ?? 0), 0) + 1;
    if (depth > LIMITS.nesting) break;
    depths.set(Object.assign(opener, { closeStart: start, end, children: found.splice(index + 1) }), depth);
  }
  return found;
}
