import type { MarkKind } from "./code-options.ts";

export interface TextMark {
  readonly kind: MarkKind;
  /** With the flags `d` and `g`. Where it has groups, they alone are marked. */
  readonly pattern: RegExp;
}

/** A tag, or one UTF-16 unit of the text. */
const PIECE = /<[^>]*>|&[^;]*;|[\s\S]/g;

/** Wraps what the marks find in one line. `html` is `text` highlighted, and a mark is cut at each of its tags. */
export function markText(html: string, text: string, marks: readonly TextMark[]): string {
  const kinds: (MarkKind | undefined)[] = new Array(text.length);
  let hasAny = false;
  for (const { kind, pattern } of marks) {
    for (const { indices = [] } of text.matchAll(pattern)) {
      const groups = indices.slice(1).filter((group) => group !== undefined);
      for (const [start, end] of groups.length > 0 ? groups : (indices.slice(0, 1) as [number, number][]))
        kinds.fill(kind, start, end);
      hasAny = true;
    }
  }
  if (!hasAny) return html;
  let marked = "";
  let at = 0;
  let open: MarkKind | undefined;
  for (const [piece] of html.matchAll(PIECE)) {
    const kind = piece.startsWith("<") ? undefined : kinds[at++];
    if (kind !== open) marked += (open ? `</${open}>` : "") + (kind ? `<${kind}>` : "");
    marked += piece;
    open = kind;
  }
  return open ? `${marked}</${open}>` : marked;
}
