import { Content, defineSectionType, readHtml, SiteError } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import * as v from "valibot";
import { ID_AND_CLASS, labelOr, optionalText, outerAttributes, STYLESHEET } from "./shared-attributes.ts";

const common = { kept: false, fallback: true, assets: [STYLESHEET] };
const pixels = v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)));

/** A numbered list, drawn as the steps of a task. */
export const steps = defineSectionType({
  ...common,
  key: "steps",
  description: "A numbered list, drawn as steps",
  schema: v.object(ID_AND_CLASS),
  render(data, { content, warn }) {
    if (!content || !readHtml(content.html).includes("<ol")) {
      warn("these steps hold no numbered list", { hint: 'start each step with its number, as in "1. Install it"' });
    }
    return (
      <div {...outerAttributes(data, "ks-steps")}>
        <Content of={content?.html} />
      </div>
    );
  },
});

export const details = defineSectionType({
  ...common,
  key: "details",
  description: "Prose that is folded away until the reader opens it",
  schema: v.object({ ...ID_AND_CLASS, summary: optionalText, open: v.optional(v.boolean()), name: optionalText }),
  render: (data, { label, content, lang }) => (
    <details {...outerAttributes(data, "ks-details")} open={data.open} name={data.name}>
      <summary>{labelOr(label, data.summary ?? word("details", lang))}</summary>
      <Content of={content?.html} />
    </details>
  ),
});

/** An image, or any prose, over a caption. */
export const figure = defineSectionType({
  ...common,
  key: "figure",
  description: "A picture with a caption",
  schema: v.object({
    ...ID_AND_CLASS,
    src: optionalText,
    alt: v.optional(v.string(), ""),
    href: optionalText,
    caption: optionalText,
    width: pixels,
    height: pixels,
  }),
  render(data, { label, content }) {
    const { src, alt, href, caption, width, height } = data;
    if (!src && !content) {
      throw new SiteError("this figure shows nothing", {
        hint: 'write ::figure[Caption]{src=a.png alt="…"}, or put prose inside it',
      });
    }
    const image = src && <img src={src} alt={alt} width={width} height={height} />;
    return (
      <figure {...outerAttributes(data, "ks-figure")}>
        {image && href ? <a href={href}>{image}</a> : image}
        <Content of={content?.html} />
        {(label || caption) && <figcaption>{labelOr(label, caption)}</figcaption>}
      </figure>
    );
  },
});
