import { writeDirective } from "@kitchensink/commonmark";
import { escapeHtml } from "@kitchensink/core";
import type { SetAside } from "../manuals/set-aside.ts";

const COMMENT = /<!-- md:(\w+)(.{0,500}?) -->/g;

/**
 * Translates `<!-- md:NAME words -->`. Material's manual draws these through a hook, `shortcodes.py`, which many sites
 * have copied. A setting or an option is a name with an anchor, and any other is a badge.
 */
export function replaceMaterialComments(text: string, aside: SetAside): string {
  const definitions: string[] = [];

  function translate(name: string, words: string, isInHeading: boolean): string {
    if (name === "setting") definitions.push(`[${words}]: #${words}`);
    if (name === "setting" || name === "option") {
      const [id, code] = [escapeHtml(name === "option" ? `+${words}` : words), `\`${words.split(/[.:*]/).at(-1)}\``];
      return isInHeading ? `${code} {id="${id}"}` : `<span id="${id}">${code}</span>`;
    }
    // The hook draws these as an icon alone, which gives a heading's anchor no word.
    if (isInHeading && (name === "flag" || !words)) return "";
    const label = name === "flag" ? words : [name, words].filter(Boolean).join(": ");
    return writeDirective({ key: "badge", label, inline: true });
  }

  const lines = text
    .split("\n")
    .map((line) =>
      line.replace(COMMENT, (_, name: string, words: string) =>
        aside.keep(translate(name, aside.restore(words).trim(), /^[ \t]*#+ /.test(line))),
      ),
    );
  return [lines.join("\n"), ...definitions].join("\n\n");
}
