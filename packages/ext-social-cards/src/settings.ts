import { defineSettings, type PluginSettings } from "@kitchensink/core";
import * as v from "valibot";

const colour = (description: string, fallback: string) =>
  v.optional(
    v.pipe(
      v.string(),
      v.regex(/^#(?:[\da-f]{3}){1,2}$/i, 'this is not a colour\nhint: write it as "#0a6c68"'),
      v.description(description),
    ),
    fallback,
  );

const lookSchema = v.object({
  background: colour("The colour behind the text", "#13171a"),
  color: colour("The colour of the title", "#f4f6f7"),
  accent: colour("The colour of the site's name, and of the bar at the bottom", "#66d3c7"),
  fonts: v.optional(
    v.pipe(v.array(v.string()), v.description("Font files of the site, tried in order before the built-in font")),
    [],
  ),
});

export type CardLook = v.InferOutput<typeof lookSchema>;

const keys = {
  socialCards: v.optional(
    v.pipe(
      v.union([v.literal(false), lookSchema]),
      v.description("The colours and fonts of social cards, or false to draw none"),
    ),
    {},
  ),
};

/** The key of the configuration that social cards read. A mount or a language may have its own. */
export const socialCardSettings: PluginSettings<{ readonly socialCards: CardLook | false }> = defineSettings(keys);
