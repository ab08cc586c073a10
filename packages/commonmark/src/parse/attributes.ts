export type Attributes = [name: string, value: string][];

const ONE = /\s*(?:([#.])([^\s{}#.="'][^\s{}="']*)|([a-zA-Z_][\w:.-]*)=(?:"([^"\n]*)"|'([^'\n]*)'|([^\s{}"']+)))/y;
const CLOSER = /\s*\}/y;

/** Reads `{#id .class name="value"}` at `start`, and says where it ends. */
export function readAttributes(text: string, start: number): { attributes: Attributes; end: number } | undefined {
  if (text[start] !== "{") return undefined;
  const values = new Map<string, string>();
  CLOSER.lastIndex = ONE.lastIndex = start + 1;
  for (let found = ONE.exec(text); found; found = ONE.exec(text)) {
    const name = found[3] ?? (found[1] === "#" ? "id" : "class");
    const value = found[2] ?? found[4] ?? found[5] ?? found[6] ?? "";
    const earlier = name === "class" ? values.get(name) : undefined;
    const own = found[1] === "." ? value.replaceAll(".", " ") : value;
    values.set(name, earlier ? `${earlier} ${own}` : own);
    CLOSER.lastIndex = ONE.lastIndex;
  }
  if (values.size === 0 || !CLOSER.test(text)) return undefined;
  const attributes = [...values].sort(([a], [b]) => Number(b === "id") - Number(a === "id"));
  return { attributes, end: CLOSER.lastIndex };
}

/** Splits `text {#id}` in two. */
export function splitTrailingAttributes(text: string): { text: string; attributes?: Attributes } {
  if (!text.endsWith("}")) return { text };
  const start = text.lastIndexOf("{");
  const found = text[start - 1] === "]" || text[start - 1] === "\\" ? undefined : readAttributes(text, start);
  return found?.end === text.length ? { text: text.slice(0, start).trimEnd(), attributes: found.attributes } : { text };
}
