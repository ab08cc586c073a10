/** By number, the markup of each hole in some HTML. It is `null` until the site is planned. */
export type Holes = Readonly<Record<string, string | null>>;

const MARK_START = "<!--kitchen-sink:hole ";
const MARK = /<!--kitchen-sink:hole (\d+)-->/g;

/** Stands in markup for what can be drawn only once the whole site is known. A comment survives any `render`. */
export function holeMark(number: number): string {
  return `${MARK_START}${number}-->`;
}

export function findHoles(markup: string): Holes | undefined {
  if (!markup.includes(MARK_START)) return undefined;
  return Object.fromEntries([...markup.matchAll(MARK)].map(([, number]) => [number, null]));
}

export function fillHoleMarks(markup: string, holes: Holes): string {
  return markup.replace(MARK, (_, number: string) => holes[number] ?? "");
}
