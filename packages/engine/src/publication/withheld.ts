import type { Diagnostic, Withholding } from "@kitchensink/core";

/** A source that is not published. A folder's name ends in `/`, and stands for all that it holds. */
export interface Withheld {
  /** From the site's source folder. */
  readonly source: string;
  readonly why: Withholding;
}

const NAMES_SHOWN = 8;

/** Where the files are too many to name, their top folders say more than the first few would. */
export function listSources(sources: readonly string[]): string {
  const named = sources.length > NAMES_SHOWN ? sources.map((source) => source.replace(/\/.*/s, "/")) : sources;
  const names = [...new Set(named)].sort();
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  const count = sources.length > 1 ? ` (${sources.length} in all)` : "";
  return names.slice(0, NAMES_SHOWN).join(", ") + rest + count;
}

/** One diagnostic for each reason that asks for one. */
export function reportWithheld(withheld: readonly Withheld[]): Diagnostic[] {
  const groups = new Map<string, { readonly first: Diagnostic; readonly sources: string[] }>();
  for (const { source, why } of withheld) {
    const { reason, severity, hint } = why;
    if (!severity) continue;
    const group = groups.get(reason) ?? { first: { severity, message: reason, hint }, sources: [] };
    group.sources.push(source);
    groups.set(reason, group);
  }
  return [...groups.values()].map(({ first, sources }) => ({
    ...first,
    message: `${first.message}: ${listSources(sources)}`,
  }));
}

/** Why a source is withheld: by its own name, or by that of a folder around it. */
export function findWithheld(withheld: readonly Withheld[], name: string): Withholding | undefined {
  return withheld.find(({ source }) => source === name || (source.endsWith("/") && `${name}/`.startsWith(source)))?.why;
}
