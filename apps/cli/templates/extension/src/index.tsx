import { defineExtension, defineSectionType } from "@kitchensink/core";
import * as v from "valibot";

/** `=ext:FILL_key.json`, or `.yaml`, or `.dhall`. */
export const section = defineSectionType({
  key: "FILL_key",
  schema: v.object({ title: v.string(), items: v.optional(v.array(v.string()), []) }),
  render: ({ title, items }) => (
    <aside class="FILL_key">
      <strong>{title}</strong>
      {items.map((item) => (
        <p>{item}</p>
      ))}
    </aside>
  ),
  assets: [new URL("../assets/style.css", import.meta.url)],
});

export default defineExtension({
  name: "FILL_key",
  apiVersion: 1,
  sectionTypes: [section],
  // What every page shows, in any layout.
  slots: () => ({ head: <meta name="extension" content="FILL_key" /> }),
});
