import { defineExtension, type Extension, pure } from "@kitchensink/core";
import { BoxTags, boxSlots, hasBox } from "./box.tsx";
import { unhashedBox } from "./deprecated/unhashed-box.ts";
import { pagefindIndex } from "./pagefind/pagefind-index.ts";
import { searchIndex } from "./search-index.ts";
import { searchSettings } from "./settings.ts";

export type { SearchBoxRequest } from "./box.tsx";
export { searchSettings };

/** Full-text search of every mount, with no server. */
const search: Extension = defineExtension({
  name: "search",
  apiVersion: 1,
  settings: searchSettings,
  renderers: [BoxTags],
  finishSteps: [pagefindIndex, searchIndex],
  slots: boxSlots,
  siteTargets: (prefix, site) => (hasBox(site) ? unhashedBox(prefix) : []),
});

export default pure(search);
