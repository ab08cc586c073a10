import type { VNode } from "preact";
import { formatDate } from "../language/dates.ts";
import { word } from "../language/words.ts";

interface UpdatedDateProps {
  /** Such as `2026-03-01`. */
  readonly day: string;
  readonly lang?: string | undefined;
}

/** Says when an article was last updated, as in "Updated 1 March 2026". */
export function UpdatedDate({ day, lang }: UpdatedDateProps): VNode {
  return (
    <time class="updated" datetime={day}>
      {word("updated", lang, { date: formatDate({ day }, lang) })}
    </time>
  );
}
