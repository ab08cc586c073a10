import { defineSectionType } from "@kitchensink/core";
import * as v from "valibot";
import { ID_AND_CLASS, optionalText, outerAttributes, requiredLabel, STYLESHEET } from "./shared-attributes.ts";

/** Each variant is a name for a tone. They are those of Starlight, and VitePress's `info` and `warning`. */
const TONES = {
  default: "gray",
  note: "blue",
  info: "blue",
  tip: "purple",
  success: "green",
  caution: "orange",
  warning: "orange",
  danger: "red",
} as const;

export const badge = defineSectionType({
  key: "badge",
  description: "A small coloured label inside a line",
  schema: v.object({
    ...ID_AND_CLASS,
    text: optionalText,
    variant: v.optional(v.picklist(Object.keys(TONES) as (keyof typeof TONES)[]), "default"),
    tone: v.optional(v.picklist([...new Set(Object.values(TONES))])),
    size: v.optional(v.picklist(["small", "medium", "large"])),
  }),
  kept: false,
  fallback: true,
  assets: [STYLESHEET],
  render: (data, { label }) => (
    <span
      {...outerAttributes(
        data,
        "ks-badge",
        `ks-badge-${data.tone ?? TONES[data.variant]}`,
        data.size && `ks-badge-${data.size}`,
      )}
    >
      {requiredLabel(label, data.text, ":badge[Text]")}
    </span>
  ),
});
