import { Content, defineSectionType } from "@kitchensink/core";
import * as v from "valibot";
import {
  ID_AND_CLASS,
  labelOr,
  optionalText,
  outerAttributes,
  requiredLabel,
  STYLESHEET,
} from "./shared-attributes.ts";

const common = { kept: false, fallback: true, assets: [STYLESHEET] };

export const card = defineSectionType({
  ...common,
  key: "card",
  description: "A box with a title",
  schema: v.object({ ...ID_AND_CLASS, title: optionalText, icon: optionalText }),
  render: (data, { label, content }) => (
    <div {...outerAttributes(data, "ks-card")}>
      {(label || data.title) && <p class="ks-card-title">{labelOr(label, data.title)}</p>}
      <Content of={content?.html} />
    </div>
  ),
});

/** A card that is one link as a whole. */
export const linkCard = defineSectionType({
  ...common,
  key: "link-card",
  description: "A box that is one link",
  schema: v.object({ ...ID_AND_CLASS, href: v.string(), title: optionalText, description: optionalText }),
  render: (data, { label, content }) => (
    <div {...outerAttributes(data, "ks-card", "ks-link-card")}>
      <p class="ks-card-title">
        <a href={data.href}>{requiredLabel(label, data.title, "::link-card[Title]{href=page.md}")}</a>
      </p>
      {data.description && <p>{data.description}</p>}
      <Content of={content?.html} />
    </div>
  ),
});

export const cardGrid = defineSectionType({
  ...common,
  key: "card-grid",
  description: "Cards side by side",
  schema: v.object({ ...ID_AND_CLASS, stagger: v.optional(v.boolean()) }),
  render: (data, { content }) => (
    <div {...outerAttributes(data, "ks-card-grid", data.stagger && "ks-card-grid-stagger")}>
      <Content of={content?.html} />
    </div>
  ),
});

export const linkButton = defineSectionType({
  ...common,
  key: "link-button",
  description: "A link that looks like a button",
  schema: v.object({
    ...ID_AND_CLASS,
    href: v.string(),
    text: optionalText,
    variant: v.optional(v.picklist(["primary", "secondary", "minimal"]), "primary"),
    icon: optionalText,
    iconPlacement: v.optional(v.picklist(["start", "end"])),
  }),
  render: (data, { label }) => (
    <a
      {...outerAttributes(data, "ks-button", `ks-button-${data.variant}`)}
      href={data.href}
      data-icon-placement={data.iconPlacement}
    >
      {requiredLabel(label, data.text, ":link-button[Text]{href=page.md}")}
    </a>
  ),
});
