import { fieldOf } from "../../evaluate/fields.ts";
import type { Value } from "../../evaluate/value.ts";
import { BUILTIN_NAMES, KEYWORDS } from "../../syntax/names.ts";
import type { Bindings } from "./bindings.ts";
import { REPL_COMMANDS } from "./entries.ts";

/** What Tab offers for the end of a line, and the part of it that they replace: commands, names and fields. */
export function completeLine(line: string, { all }: Bindings): [offers: string[], replaced: string] {
  const word = /^:\w*$|[\w/.-]*$/.exec(line)?.[0] ?? "";
  const [name, ...labels] = word.split(".");
  let offers = [...all.map((binding) => binding.name), ...BUILTIN_NAMES, ...KEYWORDS];
  if (word.startsWith(":")) offers = REPL_COMMANDS;
  else if (labels.length > 0) {
    let value: Value | undefined = all.findLast((binding) => binding.name === name)?.closed.value;
    for (const label of labels.slice(0, -1)) value = value?.kind === "Record" ? fieldOf(value, label) : undefined;
    const fields = value?.kind === "Record" || value?.kind === "UnionType" ? value.labels : [];
    offers = fields.map((label) => word.replace(/[^.]*$/, () => label));
  }
  return [[...new Set(offers)].filter((offer) => offer.startsWith(word)), word];
}
