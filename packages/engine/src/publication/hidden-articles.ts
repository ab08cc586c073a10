import type { ArticleFields, Withholding } from "@kitchensink/core";
import { REASONS } from "./reasons.ts";

/** Why an article is not public at the time `now`, in milliseconds. */
export function whyHidden(fields: ArticleFields, now: number): Withholding | undefined {
  const { withheld, status, publishAt, expiresAt } = fields;
  if (withheld) return withheld;
  if (status === "Draft") return REASONS.draft;
  if (publishAt !== undefined && Date.parse(publishAt) > now) {
    return { reason: `it is scheduled for ${publishAt}`, publishedWhen: "drafts" };
  }
  const hasExpired = expiresAt !== undefined && Date.parse(expiresAt) <= now;
  return hasExpired ? { reason: `it expired at ${expiresAt}`, publishedWhen: "drafts" } : undefined;
}
