import type { PlacedText } from "@kitchensink/ext-dataset";
import { DhallError, evaluate } from "dhall-ts";
import { bind, type Scope } from "./bindings.ts";
import { OWN_TEXT, toSiteError } from "./errors.ts";
import { type Access, importOptions } from "./host.ts";

export async function evaluateSource(source: PlacedText, scope: Scope, access: Access): Promise<unknown> {
  const bindings = source.text.includes("kitchensink") ? await bind(scope, source.text) : undefined;
  const variables = bindings ? { kitchensink: bindings.kitchensink } : {};
  try {
    return await evaluate(source.text, {
      ...importOptions(source.file, access),
      file: OWN_TEXT,
      json: true,
      variables,
    });
  } catch (error) {
    if (!(error instanceof DhallError)) throw error;
    const words = error.kind === "type" ? (error.message.split("\n")[0] ?? "").split(/[`"]/) : [];
    const unread = words.map((word) => bindings?.faults.get(word)).find(Boolean);
    throw unread ?? toSiteError(error, source, access);
  }
}

export async function resolveSource(source: PlacedText, access: Access): Promise<void> {
  try {
    await evaluate(source.text, { ...importOptions(source.file, access), file: OWN_TEXT });
  } catch (error) {
    if (!(error instanceof DhallError)) throw error;
    // Imports come before types, and the text's own types cannot be judged without its scope.
    const isAboutOwnTypes = error.location?.file === OWN_TEXT && (error.kind === "type" || error.kind === "convert");
    if (!isAboutOwnTypes) throw toSiteError(error, source, access);
  }
}
