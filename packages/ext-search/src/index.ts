import { defineExtension, type Extension, pure } from "@kitchensink/core";
import { BoxTags, boxAssets, boxSlots } from "./box.tsx";
import { searchIndex } from "./search-index.ts";
import { searchSettings } from "./settings.ts";

export { searchSettings };

/** Full-text search of every mount, with no server. */
const search: Extension = defineExtension({
  name: "search",
  apiVersion: 1,
  settings: searchSettings,
  renderers: [BoxTags],
  finishSteps: [searchIndex],
  slots: boxSlots,
  siteTargets: (_prefix, site) => boxAssets(site),
});

export default pure(search);
