import type { ArticleToTranslate } from "./reader.ts";

/** A page with no text that names a template of its own, under `key`, had all its content from that template. */
export function warnIfDrawnByTemplate(body: string, key: string, { page, context }: ArticleToTranslate): void {
  if (body.trim() || page.keys.peek(key) === undefined) return;
  const hint = "write its content in Markdown, or remove the page";
  context.warn("this page has no text, and the template that it names is not run", { hint, grouped: true });
}
