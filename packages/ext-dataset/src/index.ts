import { copy, defineExtension, type Extension, pure, type Target } from "@kitchensink/core";
import { chart } from "./chart/section.ts";
import { dataset, datasetsOf } from "./dataset.ts";
import { table } from "./table/section.tsx";

export { type Dataset, dataset, datasetsOf } from "./dataset.ts";
export type { Deferred } from "./dataset-index.ts";
export { earlierDatasets } from "./earlier.ts";
export { bodyOf, type PlacedText, placeIn } from "./placed-text.ts";
export { type DatasetSource, datasetValue } from "./read.ts";
export { type DatasetScope, datasetScope, type SectionScope, sectionScope } from "./scope.ts";

const extension: Extension = defineExtension({
  name: "dataset",
  apiVersion: 1,
  sectionTypes: [dataset, table, chart],
  siteTargets(_prefix, site) {
    const targets: Target[] = [];
    for (const article of site.articles) {
      for (const { name, url, contents } of datasetsOf(article)) {
        const summary = { title: name || undefined, kind: "dataset" };
        targets.push({ destination: url, productionRule: copy(contents), summary, source: article.source });
      }
    }
    return targets;
  },
});

export default pure(extension);
