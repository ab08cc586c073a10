import type { DatasetScope } from "@kitchensink/ext-dataset";
import { scopeOfDatasets } from "./datasets.ts";
import type { SiteData } from "./site-data.ts";

type Vars = Readonly<Record<string, string>>;

/** What a template sees. */
export interface TemplateScope extends DatasetScope, Pick<SiteData, "site" | "articles"> {
  readonly topics: readonly { readonly name: string; readonly articles: SiteData["articles"] }[];
  readonly vars: Vars;
}

export function templateScope({ site, articles, topics, datasets }: SiteData, vars: Vars): TemplateScope {
  return {
    site,
    articles,
    topics: topics.map(({ name, members }) => ({ name, articles: members.flatMap((index) => articles[index] ?? []) })),
    vars,
    ...scopeOfDatasets(datasets),
  };
}
