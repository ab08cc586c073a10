import { type Diagnostic, nearest } from "@kitchensink/core";
import { sourceText } from "../check/source-text.ts";
import { locationIn } from "../diagnostics/position.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { MountContents } from "./mount-contents.ts";

/** An article that names a layout which its mount lacks gets the default one, and a warning. */
export function checkArticleLayouts({ setup }: PluginRunner, { mount, articles }: MountContents): Diagnostic[] {
  const known = mount.registry.layout.definition.articleLayouts;
  const warnings: Diagnostic[] = [];
  for (const { article } of known ? articles : []) {
    const { layout, source } = article;
    if (!known || layout === "article" || known.includes(layout)) continue;
    article.layout = "article";
    const text = sourceText(setup, source);
    const offset = text.toLowerCase().indexOf(layout, text.search(/layout\W*[:=]/i));
    const meant = nearest(layout, known);
    warnings.push({
      severity: "warning",
      message: `unknown article layout "${layout}", so the default one is used`,
      hint: meant ? `did you mean "${meant}"?` : `use one of ${known.join(", ")}`,
      location: offset < 0 ? { file: source } : locationIn(source, text, offset, layout.length),
    });
  }
  return warnings;
}
