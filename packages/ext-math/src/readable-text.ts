import { htmlToText } from "@kitchensink/core";

const PLAIN = "0123456789+−=()";
const [RAISED, LOWERED] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"];

const grouped = (text = ""): string => (/^(?:\d+|\p{L}+|.)$/u.test(text) ? text : `(${text})`);

function script(text: string, forms: string, mark: string): string {
  if (/^[′″‴]$/.test(text)) return text;
  const characters = [...text].map((character) => forms[PLAIN.indexOf(character)]);
  return characters.every(Boolean) ? characters.join("") : mark + grouped(text);
}

function joined(element: string, children: readonly string[]): string {
  const [first = "", second = "", third = ""] = children;
  if (element === "msup") return first + script(second, RAISED, "^");
  if (element === "msub") return first + script(second, LOWERED, "_");
  if (element === "msubsup") return first + script(second, LOWERED, "_") + script(third, RAISED, "^");
  if (element === "mfrac") return `${grouped(first)}/${grouped(second)}`;
  if (element === "mroot") return `${script(second, RAISED, "^")}√${grouped(first)}`;
  return element === "msqrt" ? `√${grouped(children.join(""))}` : children.join("");
}

/** Temml's MathML as one line of plain text, such as `α²` or `(a+b)/2`, for where no markup can go. */
export function readableText(mathml: string): string {
  const open: string[][] = [[]];
  for (const [piece, closed] of mathml.matchAll(/<\/(\w+)>|<[^>]*>|[^<]+/g)) {
    if (closed) {
      const children = open.pop() ?? [];
      open.at(-1)?.push(joined(closed, children));
    } else if (!piece.startsWith("<")) open.at(-1)?.push(htmlToText(piece).replace(/[\u2061-\u2064]/g, ""));
    else if (!piece.endsWith("/>")) open.push([]);
  }
  return open.flat().join("");
}
