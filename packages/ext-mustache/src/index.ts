import { defineExtension, defineFileType, defineFormat, type Extension } from "@kitchensink/core";
import { bodyOf, sectionScope } from "@kitchensink/ext-dataset";
import { componentFiles } from "./component.ts";
import { renderTemplate } from "./render.ts";
import { scanTemplate } from "./scan.ts";
import { loadTemplate } from "./template.ts";

export type { Language } from "./escaping.ts";
export { type Rendering, renderTemplate } from "./render.ts";
export { loadTemplate, type Template } from "./template.ts";

const mustache = defineFormat({
  name: "mustache",
  kind: "preprocessor",
  fenced: true,
  scan: scanTemplate,
  async expand(section, context) {
    const template = loadTemplate(bodyOf(section, context.source), context);
    const kitchensink = sectionScope(context);
    const format = section.key === "main-css" ? "css" : "cmark";
    const { text, warnings } = await renderTemplate(template, [kitchensink.datasets, { kitchensink }], format);
    for (const { message, hint, location } of warnings) context.warn(message, { hint, location });
    return [{ ...section, format, body: text, generated: true }];
  },
});

/** Known, so that it gets no warning, and never published. */
const partial = defineFileType({
  name: "mustache-partial",
  matches: (path) => /(?:^|\/)[^./]+\.mustache$/i.test(path),
});

const extension: Extension = defineExtension({
  name: "mustache",
  apiVersion: 1,
  formats: [mustache],
  fileTypes: [partial],
  sectionTypeFiles: componentFiles,
});

export default extension;
