import { defineExtension, type Extension, filesOf, pure, SiteError, type Target } from "@kitchensink/core";
import { dhallFile, evaluateFile } from "./dhall-file.ts";
import { listedTargets } from "./listed-targets.ts";
import { Filled, mustacheFile, unknownNames } from "./mustache-file.ts";

const extension: Extension = defineExtension({
  name: "templates",
  apiVersion: 1,
  fileTypes: [mustacheFile, dhallFile],
  renderers: [Filled],
  async siteTargets(_prefix, site) {
    const lists: Target[][] = [];
    for (const file of filesOf(site, dhallFile)) {
      try {
        lists.push(listedTargets(await evaluateFile(file, site), file, site));
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        const { hint, location = { file: file.source } } = error.details;
        site.report({ severity: "error", message: error.message, hint, location });
      }
    }
    return lists.flat();
  },
  async check(site) {
    return (await Promise.all(filesOf(site, mustacheFile).map((file) => unknownNames(file, site)))).flat();
  },
});

export default pure(extension);
