import { Content, type Prose, SiteError } from "@kitchensink/core";
import type { ComponentChildren } from "preact";
import * as v from "valibot";

export const STYLESHEET: URL = new URL("../assets/components.css", import.meta.url);

export const optionalText: v.OptionalSchema<v.StringSchema<undefined>, undefined> = v.optional(v.string());

/** What every component takes, and passes to its outermost element. */
export const ID_AND_CLASS: { readonly id: typeof optionalText; readonly class: typeof optionalText } = {
  id: optionalText,
  class: optionalText,
};

interface SharedAttributes {
  readonly id?: string | undefined;
  readonly class?: string | undefined;
  readonly icon?: string | undefined;
}

/** The attributes of a component's outermost element. An icon is left for the site's stylesheet to draw. */
export function outerAttributes(data: SharedAttributes, ...classes: (string | false | undefined)[]): object {
  return { id: data.id, class: [...classes, data.class].filter(Boolean).join(" "), "data-icon": data.icon };
}

/** A directive's label, or else the attribute that stands for it. */
export function labelOr(label: Prose | undefined, text: string | undefined): ComponentChildren {
  return label ? Content({ of: label.html }) : text;
}

/** Like `labelOr`, for a component that cannot do without one. */
export function requiredLabel(label: Prose | undefined, text: string | undefined, example: string): ComponentChildren {
  if (!label && !text) throw new SiteError("this directive needs a label", { hint: `write it as ${example}` });
  return labelOr(label, text);
}
