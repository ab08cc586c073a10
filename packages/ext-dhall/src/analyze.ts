import type { PlacedText } from "@kitchensink/ext-dataset";
import { listFolder } from "dhall-ts/node";
import { type Analysis, analyze } from "dhall-ts/service";
import { bind, type Scope } from "./bindings.ts";
import { OWN_TEXT } from "./errors.ts";
import { type Access, importOptions, insideSource } from "./host.ts";

export async function analyzeSource(source: PlacedText, scope: Scope, access: Access): Promise<Analysis> {
  // The bare name reaches every field, and an editor offers those that the text does not use yet.
  const { kitchensink } = await bind(scope, "kitchensink");
  const mayList = (folder: string): boolean => !access.build.untrusted || insideSource(folder, access) !== undefined;
  return analyze(source.text, {
    ...importOptions(source.file, access),
    file: OWN_TEXT,
    variables: { kitchensink },
    listFolder: (folder) => (mayList(folder) ? listFolder(folder) : []),
  });
}
