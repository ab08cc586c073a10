import * as v from "valibot";

const whole = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export const optionsSchema = v.object({
  widths: v.optional(
    v.pipe(v.array(whole(16, 16_383)), v.description("The widths of the resized copies, in pixels")),
    [480, 800, 1200, 1600],
  ),
  quality: v.optional(v.pipe(whole(1, 100), v.description("The quality of their WebP encoding")), 80),
  sizes: v.optional(v.pipe(v.string(), v.description("The sizes attribute, for a layout with a wider column"))),
});

export type ImageOptions = v.InferOutput<typeof optionsSchema>;
