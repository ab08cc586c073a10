import { opensWithBracket } from "../base/usual-headers.ts";
import { SiteError } from "../diagnostics/site-error.ts";
import type { Header } from "./header.ts";

interface WrittenSection {
  readonly header: Header;
  readonly headerLine: string;
  /** The offset of the header's line in the file. */
  readonly offset: number;
  /** The lines below the header's. */
  readonly body: string;
}

const ONE_WORD = /^[\p{L}\p{N}_-]+$/u;
const NAME_THEN_JSON = /^([\p{L}\p{N}-]*)\s*([[{].*)$/u;

/** Divides the rest of a header's line into a name and the start of JSON, where it holds JSON. */
function splitNameFromJson(rest: string, below: string): { name: string; start: string } | undefined {
  const [, name = "", start] = NAME_THEN_JSON.exec(rest) ?? [];
  // A name may end in brackets, as "sales [2024]" does. Its JSON then starts below.
  const isOnlyName = /[\]}]$/.test(rest) && /^\s*[[{]/.test(below);
  return start === undefined || isOnlyName ? undefined : { name, start };
}

/**
 * The section, if its body starts on the header's own line, as in `=base:topic.json {"topics": []}`. The Haskell
 * KitchenSink reads all that follows a header as the body.
 */
export function bodyOnHeaderLine(
  { header, headerLine, offset, body }: WrittenSection,
  takesName: boolean,
  isProse: boolean,
  warn?: (warning: SiteError) => void,
): (Header & { body: string; bodyColumn: number }) | undefined {
  const { name: rest = "", ...unnamed } = header;
  const startingAt = (start: string) => {
    const index = headerLine.trimEnd().length - start.length;
    return { ...unnamed, body: `${headerLine.slice(index)}\n${body}`, bodyColumn: index + 1 };
  };
  if (takesName) {
    const split = opensWithBracket(header.format) ? splitNameFromJson(rest, body) : undefined;
    return split && { ...startingAt(split.start), ...(split.name && { name: split.name }) };
  }
  if (!ONE_WORD.test(rest)) return startingAt(rest);
  // One word was probably meant as a name. It cannot start data, so there it is refused as a name.
  if (!isProse || header.namespace === "ext") return undefined;
  const section = startingAt(rest);
  warn?.(
    new SiteError(`a "${header.namespace}:${header.key}" section takes no name, so "${rest}" is its first word`, {
      hint: "remove the word, or move it to the next line",
      offset: offset + section.bodyColumn - 1,
      length: rest.length,
    }),
  );
  return section;
}
