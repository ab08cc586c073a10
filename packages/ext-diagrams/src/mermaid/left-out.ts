import { cannotDraw, type MermaidSource } from "./statements.ts";

const KEYWORDS = new Set(
  "participant actor as note left right of over end else and rect rgb rgba activate deactivate autonumber state direction class namespace x o tb td bt lr rl br".split(
    " ",
  ),
);
const CONNECTION = /->|--|-[x)]|\.\.[>|o}]|[<|o{]\.\./;
const DRAWN_CONNECTION = / class="(?:edge|message|class-relationship|er-relationship)"/g;
const NOT_A_CONNECTION = /^(?:note|loop|alt|else|opt|par|and|critical|break)\s/i;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]*\p{L}[\p{L}\p{N}]*/gu) ?? [];

/**
 * The library passes over any line that it cannot read. A diagram with a part missing misleads, so this throws where a
 * word of the source is nowhere in the drawing, or the drawing has too few connections.
 */
export function checkNothingIsLeftOut({ header, statements }: MermaidSource, svg: string): void {
  const shown = [...svg.matchAll(/>([^<]+)| data-[\w-]+="([^"]*)"/g)].map(([, text, value]) => text ?? value).join(" ");
  const drawn = new Set(wordsOf(shown));
  // In `A-xB`, the cross is the arrow's head.
  const isMissing = (word: string): boolean =>
    !KEYWORDS.has(word) && !drawn.has(word) && !drawn.has(word.replace(/^x/, ""));
  const lost = statements.find(({ text }) => wordsOf(text).some(isMissing));
  if (lost) throw cannotDraw(lost);
  const connections = statements.filter(
    ({ text }) => CONNECTION.test(text.split(":")[0] ?? "") && !NOT_A_CONNECTION.test(text) && text !== "--",
  );
  if ((svg.match(DRAWN_CONNECTION)?.length ?? 0) < connections.length)
    throw cannotDraw(header, "a connection of this diagram");
}
