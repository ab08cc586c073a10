import { defineFileType, type FileType } from "@kitchensink/core";
import { type FormerTemplate, TEMPLATE_SUFFIX, TEMPLATE_TYPE } from "./former-template.ts";

/** A moved site's template of a feed or a listing. It has no output itself, and tells where readers expect one. */
export const formerTemplate: FileType<FormerTemplate> = defineFileType({
  name: TEMPLATE_TYPE,
  priority: 200,
  matches: (path) => path.endsWith(TEMPLATE_SUFFIX),
  async load(file, context) {
    const { readTemplate } = await import("./read-template.ts");
    return readTemplate(file.text(), context.path.slice(0, -TEMPLATE_SUFFIX.length), context);
  },
});
