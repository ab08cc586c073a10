import { type Diagnostic, SLOT_NAMES, type Slots, type SlotsInput } from "@kitchensink/core";
import { suggestName, toFlow } from "@kitchensink/core/host";

const NAMES: readonly string[] = SLOT_NAMES;

/** The warning for a slot that does not exist, or `undefined` for one that does. */
export function unknownSlot(name: string, provider: string): Diagnostic | undefined {
  if (NAMES.includes(name)) return undefined;
  const message = `${provider}: there is no slot "${name}", so what is put there is not shown`;
  return { severity: "warning", message, hint: suggestName(name, NAMES), plugin: provider };
}

type ReadSlots = (written: SlotsInput | undefined) => Slots | undefined;

/** Gives a function that turns what one extension's hooks return into slots. It reports each unknown name once. */
export function slotReader(provider: string, report: (warning: Diagnostic) => void): ReadSlots {
  const seen = new Set(NAMES);
  return (written) => {
    if (!written) return undefined;
    if ("then" in written) throw new TypeError("slots must be returned at once, not by an async function");
    const entries = Object.entries(written);
    for (const [name] of entries) {
      const warning = !seen.has(name) && unknownSlot(name, provider);
      if (warning) report(warning);
      seen.add(name);
    }
    return Object.fromEntries(
      entries.filter(([name]) => NAMES.includes(name)).map(([name, content]) => [name, toFlow(content)]),
    );
  };
}
