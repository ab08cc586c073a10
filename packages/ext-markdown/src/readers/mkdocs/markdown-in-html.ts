const TAG = /<(\/?)([a-z][a-z\d]*)\b((?:[^<>"]|"[^"<>]*")*)>/g;
const ASKS = /\smarkdown(?:=(?:"(?:1|block|span)"|1|block|span))?(?=\s|$)/;
const MARGIN = /^[ \t>]*/;

interface OpenElement {
  readonly name: string;
  /** The margin of its line, where it has the attribute `markdown`. */
  readonly margin: string | undefined;
  /** By how much its contents are indented further. It is known from their first line. */
  indent?: number;
}

/** Writers indent what an element holds, and four such columns would make it code. */
function outdented(line: string, element: OpenElement | undefined): string {
  if (element?.margin === undefined || !line.trim() || !line.startsWith(element.margin)) return line;
  const rest = line.slice(element.margin.length);
  element.indent ??= rest.search(/[^ ]/);
  return element.margin + rest.slice(Math.min(element.indent, rest.search(/[^ ]/)));
}

/**
 * Python-Markdown reads Markdown inside an element that has the attribute `markdown`, and CommonMark reads it after a
 * blank line. So this puts a blank line after each tag of such an element.
 */
export function openMarkdownInHtml(text: string): string {
  if (!/\smarkdown[\s=>]/.test(text)) return text;
  const open: OpenElement[] = [];
  const lines = text.split("\n");

  function rewrite(written: string, number: number): string {
    const line = outdented(
      written,
      open.findLast(({ margin }) => margin !== undefined),
    );
    const margin = MARGIN.exec(line)?.[0] ?? "";
    return line.replace(TAG, (tag, slash: string, name: string, attributes: string, index: number) => {
      const place = slash ? open.findLastIndex((element) => element.name === name) : -1;
      const asks = slash ? place >= 0 && open.splice(place)[0]?.margin !== undefined : ASKS.test(attributes);
      if (!slash && (asks || open.length > 0)) open.push({ name, margin: asks ? margin : undefined });
      const plain = tag.replace(/>$/, "").replace(ASKS, "").concat(">");
      if (!asks || /^(?:span|a)$/.test(name)) return plain;
      if (line.slice(index + tag.length).trim()) return slash ? plain : `${plain}\n${margin}\n${margin}`;
      return lines[number + 1]?.replace(MARGIN, "") ? `${plain}\n${margin}` : plain;
    });
  }
  return lines.map(rewrite).join("\n");
}
