import { Content, defineSectionType } from "@kitchensink/core";
import * as v from "valibot";
import { ID_AND_CLASS, optionalText, outerAttributes, requiredLabel } from "./shared-attributes.ts";

const flag = v.optional(v.boolean());

/**
 * One panel under its label, which is all that a feed or a browser with no script shows. The script makes a set of tabs
 * of each run of panels.
 */
export const tab = defineSectionType({
  key: "tab",
  description: "One of several tabs",
  schema: v.object({ ...ID_AND_CLASS, label: optionalText, icon: optionalText, selected: flag, first: flag }),
  kept: false,
  fallback: true,
  assets: [new URL("../assets/tabs.css", import.meta.url), new URL("../assets/tabs.js", import.meta.url)],
  render: (data, { label, content }) => (
    <div {...outerAttributes(data, "ks-tab", data.first && "ks-tab-first", data.selected && "ks-tab-selected")}>
      <p class="ks-tab-label">{requiredLabel(label, data.label, ":::tab[Label]")}</p>
      <Content of={content?.html} />
    </div>
  ),
});

/** Sets its tabs apart from those around it. With a `syncKey`, they follow only the sets that have the same one. */
export const tabs = defineSectionType({
  key: "tabs",
  description: "A group of tabs",
  schema: v.object({ ...ID_AND_CLASS, syncKey: optionalText }),
  kept: false,
  fallback: true,
  render(data, { content, children, warn }) {
    if (!children?.length) warn("these tabs hold no tab", { hint: "put :::tab[Label] containers inside" });
    return (
      <div {...outerAttributes(data, "ks-tabs")} data-sync-key={data.syncKey}>
        <Content of={content?.html} />
      </div>
    );
  },
});
