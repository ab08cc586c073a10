import { defineRenderer, type Renderer, settings, url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { GlossaryEntry } from "./section.tsx";

/** A definition, with the article that gives it. */
export interface Definition extends GlossaryEntry {
  readonly title: string;
  readonly url: string;
}

function byTerm(definitions: readonly Definition[]): [string, Definition[]][] {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const term = definition.term.trim().normalize("NFC");
    const group = groups.get(term);
    if (group) group.push(definition);
    else groups.set(term, [definition]);
  }
  // English comes second so that a language unknown to the runtime does not fall back to the machine's.
  const { compare } = new Intl.Collator([settings().lang, "en"], { numeric: true });
  return [...groups].sort(([a], [b]) => compare(a, b));
}

export const Terms: Renderer<readonly Definition[]> = defineRenderer("terms", (definitions: readonly Definition[]) => (
  <div class="glossary-index">
    {byTerm(definitions).map(([term, group]) => (
      <div class="entry">
        <p>
          <strong>{term}</strong>
        </p>
        <ul class="entry-details-list">
          {group.map(({ definition, title, url: destination }) => (
            <li class="article-details-list-item">
              <div class="deflink">
                <p>{definition}</p>
                <span>
                  {word("definedIn")} <a href={url(destination)}>{title}</a>.
                </span>
              </div>
            </li>
          ))}
        </ul>
      </div>
    ))}
  </div>
));
