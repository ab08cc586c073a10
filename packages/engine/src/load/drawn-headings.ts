import { escapeHtml, type Heading, headingId, htmlToText, type ProseFacts, scanTags } from "@kitchensink/core";

type Outline = Pick<ProseFacts, "headings" | "outline">;

export const MAY_HAVE_HEADING = /<h[1-6]/i;
const HEADING_END = /<\/h[1-6]\s*>|$/gi;

/** The headings of some markup, and that markup with an id on each heading that had none. */
export function findHeadings(
  markup: string,
  uniqueId: (id: string) => string,
): { markup: string; headings: Heading[] } {
  const headings: Heading[] = [];
  let marked = "";
  let copied = 0;
  for (const { name, start, end, attributes } of MAY_HAVE_HEADING.test(markup) ? scanTags(markup) : []) {
    if (!/^h[1-6]$/.test(name)) continue;
    HEADING_END.lastIndex = end;
    const text = htmlToText(markup.slice(end, HEADING_END.exec(markup)?.index)).replaceAll("\n", " ");
    if (!text) continue;
    let id = attributes.find((attribute) => attribute.name === "id")?.value;
    if (id === undefined) {
      id = uniqueId(headingId(text));
      const afterName = start + "<h1".length;
      marked += `${markup.slice(copied, afterName)} id="${escapeHtml(id)}"`;
      copied = afterName;
    }
    headings.push({ level: Number(name[1]), id, text });
  }
  return { markup: marked + markup.slice(copied), headings };
}

/** Fits the headings that were `drawn` into an outline. One that the outline has already keeps its place and its text. */
export function mergeHeadings({ headings: known, outline: before }: Outline, drawn: readonly Heading[]): Outline {
  const placeOf = new Map(drawn.map(({ id }, place) => [id, place]));
  const knownIds = new Set(known.map(({ id }) => id));
  const headings: Heading[] = [];
  const outline: Outline["outline"][number][] = [];
  let nextDrawn = 0;
  let nextKnown = 0;
  function add(heading: Heading): void {
    headings.push(heading);
    outline.push("heading");
  }
  function addDrawnUpTo(place: number): void {
    for (const heading of drawn.slice(nextDrawn, place)) if (!knownIds.has(heading.id)) add(heading);
    nextDrawn = Math.max(nextDrawn, place);
  }
  for (const entry of before) {
    const heading = entry === "heading" ? known[nextKnown++] : undefined;
    if (!heading) outline.push(entry);
    else if (placeOf.has(heading.id)) {
      addDrawnUpTo(placeOf.get(heading.id) ?? 0);
      add(heading);
    }
  }
  addDrawnUpTo(drawn.length);
  return { headings, outline };
}
