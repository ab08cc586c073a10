import type { TextRange } from "@kitchensink/core";
import type { CompletionItemKind } from "vscode-languageserver";

/** One thing to write, before it has the protocol's shape. Offers come in the order in which they should show. */
export interface Offer {
  readonly label: string;
  /** What takes the place of the range. By default, the label. */
  readonly text?: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string | undefined;
  /** Markdown that explains the offer. */
  readonly documentation?: string | undefined;
  /** What the offer replaces, where that is not all that the cursor covers. */
  readonly range?: TextRange;
}

/** A site may have thousands of pages. The editor asks again as more is typed. */
const MAX_OFFERS = 200;

/** The offers whose label or detail holds what has been typed, with those that start with it first. */
export function narrow(offers: readonly Offer[], typed: string): Offer[] {
  const wanted = typed.toLowerCase();
  const starting = offers.filter(({ label }) => label.toLowerCase().startsWith(wanted));
  if (starting.length >= MAX_OFFERS) return starting.slice(0, MAX_OFFERS);
  const holds = ({ label, detail }: Offer): boolean => `${label} ${detail ?? ""}`.toLowerCase().includes(wanted);
  return [...new Set([...starting, ...offers.filter(holds)])].slice(0, MAX_OFFERS);
}
