import {
  defineExtension,
  defineSectionType,
  type Extension,
  pure,
  type SectionType,
  type Site,
  SiteError,
} from "@kitchensink/core";
import * as v from "valibot";
import { checkExpression } from "./expression.ts";
import { Notice } from "./notice.tsx";
import { type License, licenseSettings, siteLicense } from "./rights.ts";

export { type License, type Licensed, licenseSettings, rightsOf } from "./rights.ts";

export const license: SectionType<"license", License> = defineSectionType({
  key: "license",
  description: "The article's licence",
  repeats: false,
  schema: v.object({
    spdx: v.string(),
    holder: v.nullish(v.string()),
    year: v.nullish(v.union([v.number(), v.string()], 'expected a year, such as 2026 or "2020-2026"')),
  }),
  load: ({ spdx, holder, year }): License => ({
    spdx: checkExpression(spdx),
    holder: holder ?? undefined,
    year: year ?? undefined,
  }),
});

function reportBadDefault(site: Site): void {
  const fallback = siteLicense(site.settings);
  if (!fallback) return;
  try {
    checkExpression(fallback.spdx);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const message = `"license" in the configuration: ${error.message}`;
    site.report({ severity: "error", message, hint: error.details.hint });
  }
}

const extension: Extension = defineExtension({
  name: "license",
  apiVersion: 1,
  settings: licenseSettings,
  sectionTypes: [license],
  renderers: [Notice],
  articleSlots(article, site) {
    const terms = article.ext.license[0] ?? siteLicense(site.settings);
    return (
      terms && { "article-footer": [Notice({ license: terms, lang: article.untranslated?.lang ?? article.lang })] }
    );
  },
  siteTargets(_prefix, site) {
    reportBadDefault(site);
    return [];
  },
});

export default pure(extension);
