import { defineFileType, type FileType } from "@kitchensink/core";
import type { FormerTemplate } from "./read-template.ts";

/** Added to a template's path, so that no other file type takes it. */
export const TEMPLATE_SUFFIX = ".former-template";

/** A moved site's template of a feed or a listing. It has no output itself, and tells where readers expect one. */
export const formerTemplate: FileType<FormerTemplate> = defineFileType({
  name: "former-template",
  priority: 200,
  matches: (path) => path.endsWith(TEMPLATE_SUFFIX),
  async load(file, context) {
    const { readTemplate } = await import("./read-template.ts");
    return readTemplate(file.text(), context.path.slice(0, -TEMPLATE_SUFFIX.length), context);
  },
});
