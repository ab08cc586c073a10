import { type Diagnostic, nearest } from "@kitchensink/core";
import { namespaceOf } from "../section-lookup.ts";
import type { SourceLoad } from "../source-load.ts";

/** What `check` says of text that is written as a directive and names no type, where it seems to be a slip. */
export function unknownDirective(load: SourceLoad, key: string): Diagnostic | undefined {
  const provider = load.runner.setup.options.defaults.providers?.[`ext:${key}`];
  const meant = nearest(key, load.types.keys());
  if (!provider && (!meant || meant === key)) return undefined;
  return {
    severity: "warning",
    message: `no directive is named "${key}", so this stays as text`,
    hint: provider ? `add "${provider}" to "extensions" in the configuration` : `did you mean "${meant}"?`,
  };
}

/** What `check` says of a div, written `:::key`, that may have been meant as a directive. */
export function divLikeDirective(load: SourceLoad, key: string): Diagnostic | undefined {
  const meant = nearest(key, load.types.keys());
  const type = meant === undefined ? undefined : load.types.find(meant);
  // A div such as `:::notes` or `:::summary` is no slip for a type that the site has never asked for.
  if (!type || namespaceOf(type.definition) !== "ext" || (type.isDefault && meant !== key)) return undefined;
  const fix = meant === key ? `for the directive, add "${type.provider}" to "extensions".` : `did you mean "${meant}"?`;
  return {
    severity: "notice",
    message: `":::${key}" is read as a plain div`,
    hint: `${fix} For a div, write "::: ${key}", with a space`,
  };
}
