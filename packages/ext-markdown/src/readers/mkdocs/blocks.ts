import { writeDirective } from "@kitchensink/commonmark";
import type { WarnAt } from "../manuals/omissions.ts";
import type { SetAside } from "../manuals/set-aside.ts";

const BLOCK_LINE = /^([ \t>]*)(\/{3,})[ \t]*(?:([\w-]+)[ \t]*(?:\|(.*))?((?:\n\1 {4}[\w-]+:.*)*))?$/gm;

function openingOf(name: string, label: string, options: string): Parameters<typeof writeDirective>[0] {
  const type = /\btype:[ \t]*([\w-]+)/.exec(options)?.[1];
  const isOn = (option: string): true | undefined => options.includes(` ${option}: true`) || undefined;
  if (name === "tab") return { key: "tab", label, attributes: { first: isOn("new"), selected: isOn("select") } };
  if (name === "details") return { key: "details", label, attributes: { open: isOn("open") } };
  return { key: "aside", label, attributes: { type: name === "admonition" ? type : name } };
}

/** Makes containers of PyMdown's `/// note | Title`, up to `///`. The code of `text` has been set aside. */
export function slashBlocksAsDirectives(text: string, aside: SetAside): string {
  return text.replace(BLOCK_LINE, (_, margin: string, slashes: string, name?: string, title = "", options = "") => {
    const colons = ":".repeat(slashes.length);
    if (!name) return margin + colons;
    if (/caption$|^(?:html|define)$/.test(name)) return `${margin}${colons} ${name}`;
    const directive = writeDirective({ ...openingOf(name, aside.restore(title.trim()), options), content: "" });
    return margin + colons + directive.replace(/^:+|\n.*/g, "") + options.replace(/.+/g, "");
  });
}

/** Removes the definitions of the extension `abbr`, which would show as text. */
export function withoutAbbreviations(text: string, warn: WarnAt): string {
  return text.replace(/^[ \t]*(\*\[[^\]\n]+\]) ?:.*/gm, (_, term: string) => {
    warn(term, { message: "abbreviations get no tooltip", hint: 'write <abbr title="…">, or use a glossary' });
    return "";
  });
}
