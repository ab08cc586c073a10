import { type Html, rawHtml, renderMarkup, type Settings, settings } from "@kitchensink/core";
import type { ComponentChildren } from "preact";

interface Drawn {
  readonly settings: Settings;
  readonly byVariant: Map<string, Html>;
}

const drawnByOwner = new WeakMap<object, Drawn>();

/**
 * Draws a part that many pages have in common only once. `owner` is the object that the part shows. `variant` names the
 * part, and covers all else that it depends on, apart from the mount's settings.
 *
 * @example
 * const home = drawnOnce(chrome, `home ${lang}`, () => <a href={url(chrome.prefix)}>{word("home", lang)}</a>);
 * return <Content of={home} />;
 */
export function drawnOnce(owner: object, variant: string, draw: () => ComponentChildren): Html {
  let drawn = drawnByOwner.get(owner);
  if (drawn?.settings !== settings()) {
    drawn = { settings: settings(), byVariant: new Map() };
    drawnByOwner.set(owner, drawn);
  }
  let markup = drawn.byVariant.get(variant);
  if (markup === undefined) {
    markup = rawHtml(renderMarkup(draw()));
    drawn.byVariant.set(variant, markup);
  }
  return markup;
}
