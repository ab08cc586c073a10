import { command, defineExtension, type Extension, pure, type Target } from "@kitchensink/core";
import { generator } from "./section.ts";

export { type Generator, generator } from "./section.ts";

const extension: Extension = defineExtension({
  name: "generator",
  apiVersion: 1,
  sectionTypes: [generator],
  siteTargets(_prefix, site) {
    const targets: Target[] = [];
    for (const { ext, source } of site.articles) {
      for (const { url, command: run } of ext.cmd) {
        targets.push({ destination: url, productionRule: command(run), summary: { kind: "generated" }, source });
      }
    }
    return targets;
  },
});

export default pure(extension);
