import { Content, rawHtml, renderMarkup, type Settings, settings } from "@kitchensink/core";
import type { ComponentChildren, VNode } from "preact";

interface Drawn {
  readonly settings: Settings;
  readonly byVariant: Map<string, string>;
}

const drawnByOwner = new WeakMap<object, Drawn>();

/**
 * Draws a part that many pages have in common only once. `owner` is the object that the part shows. `variant` names the
 * part, and covers all else that it depends on, apart from the mount's settings.
 *
 * @example
 * drawnOnce(chrome, `home-link ${lang}`, () => <a href={url(chrome.prefix)}>{word("home", lang)}</a>);
 */
export function drawnOnce(owner: object, variant: string, draw: () => ComponentChildren): VNode {
  let drawn = drawnByOwner.get(owner);
  if (drawn?.settings !== settings()) {
    drawn = { settings: settings(), byVariant: new Map() };
    drawnByOwner.set(owner, drawn);
  }
  let markup = drawn.byVariant.get(variant);
  if (markup === undefined) {
    markup = renderMarkup(draw());
    drawn.byVariant.set(variant, markup);
  }
  return Content({ of: rawHtml(markup) });
}
