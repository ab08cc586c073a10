export interface Identifier {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
  readonly line: number;
  readonly offset: number;
}

const NAME_AND_VALUE = /^\s*([^\s:<>@][^:<>@]*):(.*)$/s;
const NAME_ALONE = /^\s*([\w-]+)\s*$/;

/** The `Name: value` lines that start a file, and the offset of the HTML after them. */
export function readIdentifiers(text: string): { identifiers: Identifier[]; htmlStart: number } {
  const start = text.lastIndexOf("\n", Math.max(0, text.search(/\S/))) + 1;
  const gap = /\n[^\S\n]*\n/.exec(text.slice(start));
  const lines = text.slice(start, gap ? start + gap.index : undefined).split("\n");
  if (!NAME_AND_VALUE.test(lines[0] ?? "")) return { identifiers: [], htmlStart: start };

  // Where the empty line was forgotten, a word on its own is the page's text and not a name with no value.
  const isClosed = gap !== null && lines.every((line) => NAME_AND_VALUE.test(line) || NAME_ALONE.test(line));
  const firstLine = text.slice(0, start).split("\n").length;
  const identifiers: Identifier[] = [];
  let offset = start;
  for (const written of lines) {
    const [, name, value = ""] = NAME_AND_VALUE.exec(written) ?? (isClosed ? NAME_ALONE.exec(written) : null) ?? [];
    if (!name) break;
    identifiers.push({
      name: name.trim().toLowerCase(),
      value: value.trim(),
      line: firstLine + identifiers.length,
      offset,
    });
    offset += written.length + 1;
  }
  return { identifiers, htmlStart: isClosed ? start + gap.index + gap[0].length : Math.min(offset, text.length) };
}

export function findIdentifier(identifiers: readonly Identifier[], name: string): Identifier | undefined {
  const wanted = name.toLowerCase();
  return identifiers.findLast((identifier) => identifier.name === wanted);
}
