import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { Listed } from "./library.ts";
import { referenceHtml } from "./reference.ts";
import { shortName } from "./work.ts";

export type Style = "author-date" | "numeric";

export interface Cited extends Listed {
  /** From 1, in the order of first mention. */
  readonly number: number;
  /** Of its entry in the bibliography. */
  readonly id: string;
}

interface Props {
  readonly id: string;
  /** In the order of first mention. */
  readonly cited: readonly Cited[];
  readonly style: Style;
  readonly lang: string;
}

function alphabetical(cited: readonly Cited[], lang: string): Cited[] {
  const { compare } = new Intl.Collator([lang, "en"], { numeric: true });
  return cited.toSorted((a, b) => compare(shortName(a.work), shortName(b.work)) || compare(a.year, b.year));
}

export function Bibliography({ id, cited, style, lang }: Props): VNode {
  const isNumeric = style === "numeric";
  const List = isNumeric ? "ol" : "ul";
  return (
    <section class="bibliography" role="doc-bibliography" aria-labelledby={id}>
      <h2 id={id}>{word("references", lang)}</h2>
      <List>
        {(isNumeric ? cited : alphabetical(cited, lang)).map((entry) => (
          <li id={entry.id} dangerouslySetInnerHTML={{ __html: referenceHtml(entry) }} />
        ))}
      </List>
    </section>
  );
}
