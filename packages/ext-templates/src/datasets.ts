import { type Contents, readText, type Site, SiteError } from "@kitchensink/core";
import { type DatasetScope, type DatasetSource, datasetScope, datasetsOf } from "@kitchensink/ext-dataset";

export interface KeptDataset extends Omit<DatasetSource, "text"> {
  readonly contents: Contents;
  /** Another file that has a dataset of this name. */
  readonly rival?: string;
}

/** A flat site, as the Haskell KitchenSink has, keeps its data beside its articles. */
const TOP_LEVEL_DATA = /^([^/]+)\.(json|csv|ya?ml)$/i;

function* allDatasets(site: Site): Generator<KeptDataset> {
  for (const article of site.articles) {
    for (const { name, format, contents, line } of datasetsOf(article)) {
      if (name) yield { name, format, contents, file: article.source, line: line + 1 };
    }
  }
  for (const { path, source, contents } of site.files) {
    const [, name, format] = TOP_LEVEL_DATA.exec(path) ?? [];
    if (name && format) yield { name, format: format.toLowerCase(), contents, file: source, line: 1 };
  }
  for (const name of site.data.names()) {
    const file = site.data.file(name);
    if (file) yield { name, format: file.format, contents: file.contents, file: file.source, line: 1 };
  }
}

/** One for each name, from articles and from data files. Of two in one article, the later. */
export function keptDatasets(site: Site): KeptDataset[] {
  const byName = new Map<string, KeptDataset>();
  for (const dataset of allDatasets(site)) {
    const first = byName.get(dataset.name);
    if (!first || first.file === dataset.file) byName.set(dataset.name, dataset);
    else if (!first.rival) byName.set(dataset.name, { ...first, rival: dataset.file });
  }
  return [...byName.values()];
}

/** Its text is read on first use. Articles may well reuse a name, so that is a fault only then. */
function toSource({ contents, rival, ...dataset }: KeptDataset): DatasetSource {
  return {
    ...dataset,
    get text() {
      if (!rival) return readText(contents);
      throw new SiteError(`both ${dataset.file} and ${rival} have a dataset named "${dataset.name}"`, {
        location: { file: dataset.file, line: Math.max(1, dataset.line - 1) },
        hint: "a template uses it, so rename one of them",
      });
    },
  };
}

export function scopeOfDatasets(datasets: readonly KeptDataset[]): DatasetScope {
  return datasetScope(datasets.map(toSource));
}
