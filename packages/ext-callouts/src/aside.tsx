import { Content, defineSectionType, nearest } from "@kitchensink/core";
import * as v from "valibot";
import { defaultTitle, KINDS, lookOf, STYLESHEET } from "./kinds.ts";

const schema = v.object({
  type: v.optional(v.pipe(v.string(), v.toLowerCase()), "note"),
  /** Empty for no title at all. */
  title: v.optional(v.string()),
  fold: v.optional(v.picklist(["open", "closed"])),
  icon: v.optional(v.string()),
  id: v.optional(v.string()),
  class: v.optional(v.string()),
});

/** `:::aside[Title]{type=tip}`, which every other spelling with a title stands for. */
export const aside = defineSectionType({
  key: "aside",
  description: "A note, a tip or a warning, set off from the text",
  schema,
  kept: false,
  fallback: true,
  assets: [STYLESHEET],
  render({ type, title, fold, icon, id, class: ownClass }, { label, content, settings, lang, warn }) {
    // MkDocs sites make up kinds of their own, so only what seems misspelt gets a warning.
    const meant = lookOf(type) ? undefined : nearest(type, KINDS);
    if (meant) warn(`unknown callout "${type}"`, { path: ["type"], hint: `did you mean "${meant}"?` });
    const classes = [ownClass, "callout", `callout-${lookOf(type) ?? type}`].filter(Boolean).join(" ");
    const heading = label ? <Content of={label.html} /> : title || defaultTitle(type, { settings, lang });
    return fold ? (
      <details class={classes} id={id} data-icon={icon} open={fold === "open"}>
        <summary class="callout-title">{heading}</summary>
        <Content of={content?.html} />
      </details>
    ) : (
      <div class={classes} id={id} data-icon={icon} role="note">
        {(label || title !== "") && <p class="callout-title">{heading}</p>}
        <Content of={content?.html} />
      </div>
    );
  },
});
