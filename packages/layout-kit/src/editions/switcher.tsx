import { type Counterpart, type SiteMount, url } from "@kitchensink/core";
import type { VNode } from "preact";
import { languageName } from "../language/names.ts";
import { word } from "../language/words.ts";

/** One language or version to switch to. */
export interface Choice {
  readonly prefix: string;
  readonly label: string;
  /** The language of the label, where it is a language's name. */
  readonly lang?: string | undefined;
}

export function languageChoice({ prefix, lang = "en", language }: SiteMount): Choice {
  return { prefix, lang, label: language?.label ?? languageName(language?.code ?? lang) };
}

export function versionChoice({ prefix, version }: SiteMount): Choice {
  return { prefix, label: version ?? word("latestVersion") };
}

interface SwitcherProps {
  readonly name: string;
  readonly choices: readonly Choice[] | undefined;
  /** The prefix of the mount that the page is in, and the page's own destination. */
  readonly current: { readonly prefix: string; readonly url: string };
  /** The same page in other mounts. A choice that has none leads to its home page. */
  readonly counterparts: readonly Counterpart[] | undefined;
}

/** A menu of languages or of versions that keeps the page. It needs no script. */
export function Switcher({ name, choices = [], current, counterparts = [] }: SwitcherProps): VNode | null {
  const own = choices.find(({ prefix }) => prefix === current.prefix);
  if (!own) return null;
  const pageIn = (prefix: string): string =>
    [current, ...counterparts].find((page) => page.prefix === prefix)?.url ?? prefix;
  return (
    <details class="site-menu switcher" name="site-menu">
      <summary aria-label={`${name}: ${own.label}`}>{own.label}</summary>
      <ul>
        {choices.map(({ prefix, label, lang }) => (
          <li>
            <a href={url(pageIn(prefix))} lang={lang} hreflang={lang} aria-current={prefix === own.prefix || undefined}>
              {label}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}
