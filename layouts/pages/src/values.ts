import { escapeHtml, htmlToText } from "@kitchensink/core";
import { findIdentifier } from "./identifiers.ts";
import type { HtmlFile } from "./project.ts";
import { withoutExtension } from "./sources.ts";
import type { Control } from "./syntax.ts";

/** A title is text, as it is inside `<title>`: `&amp;` is read, and `<b>` is shown. */
export function titleOf(file: HtmlFile): string | undefined {
  const written = findIdentifier(file.data.identifiers, "Title")?.value;
  return (written?.includes("&") ? htmlToText(written.replaceAll("<", "&lt;")) : written) || undefined;
}

/** The HTML that a `@ref`, or a `@param` in a list, stands for. */
export function identifierHtml(file: HtmlFile, { name, inAttribute }: Control): string {
  const location = (file.url ?? "").slice(1).replaceAll("'", "%27");
  switch (name.toLowerCase()) {
    case "location":
      return withoutExtension(location);
    case "locationsuffix":
      return location;
    case "title":
      return escapeHtml(titleOf(file) ?? "");
    default: {
      const value = findIdentifier(file.data.identifiers, name)?.value ?? "";
      return inAttribute ? value.replace(/["'<>]/g, escapeHtml) : value;
    }
  }
}
