import type { Withholding } from "@kitchensink/core";

/** What the build and the site say of one source. */
export interface Circumstances {
  readonly isIncluded: boolean;
  readonly drafts: boolean;
  /** Whether its file type would copy it as it is. Asked only where that matters. */
  isCopied(): boolean;
}

function stands({ publishedWhen = "included", onlyAsCopy }: Withholding, given: Circumstances): boolean {
  if (onlyAsCopy && !given.isCopied()) return false;
  if (publishedWhen === "drafts") return !given.drafts;
  return publishedWhen === "never" || !given.isIncluded;
}

/** The objection that decides, if any stands: the first that no link can overrule, or else the first. */
export function decideSource(objections: readonly Withholding[], given: Circumstances): Withholding | undefined {
  const standing = objections.filter((objection) => stands(objection, given));
  return standing.find(({ publishedWhen }) => publishedWhen !== "linked") ?? standing[0];
}

/** Whether an objection withholds its source whatever else is found out, so that no other need be sought. */
export function isFinal({ publishedWhen = "included", onlyAsCopy }: Withholding, isIncluded: boolean): boolean {
  return !onlyAsCopy && (publishedWhen === "never" || (publishedWhen === "included" && !isIncluded));
}
