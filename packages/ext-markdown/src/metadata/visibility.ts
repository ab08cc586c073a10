import { type ArticleFields, nearest, STATUSES, type Status } from "@kitchensink/core";
import { dateAt } from "./dates.ts";
import type { Keys } from "./keys.ts";

function statusOf(keys: Keys): Status | undefined {
  const written = keys.text("publicationstatus");
  if (written === undefined) return undefined;
  const status = STATUSES.find((known) => known.toLowerCase() === written.toLowerCase());
  if (status || /^published$/i.test(written)) return status ?? "Public";
  // Guessing could publish a draft.
  const meant = nearest(written, STATUSES);
  const hint = meant ? `did you mean "${meant}"?` : `use one of ${STATUSES.join(", ")}`;
  throw keys.error("publicationstatus", `unknown status "${written}"`, hint);
}

/** WordPress exports and some themes put a date in `published`. Eleventy hides a page with `permalink: false`. */
function isUnpublished(keys: Keys): boolean {
  const holdsDate = /^\d{4}-/.test(String(keys.peek("published")));
  return (!holdsDate && keys.flag("published") === false) || keys.peek("permalink") === false;
}

/** Whether an article is public, and from when until when. */
export function visibilityOf(keys: Keys, folders: readonly string[]): ArticleFields {
  const hidden = [keys.flag("draft") === true, isUnpublished(keys), folders.includes("_drafts")];
  const status = statusOf(keys);
  const [publishAt, expiresAt] = [dateAt(keys, "publishat"), dateAt(keys, "expirydate")];
  const isUnreadable = (keys.text("publishat") && !publishAt) || (keys.text("expirydate") && !expiresAt);
  return {
    status: hidden.includes(true) ? "Draft" : status,
    publishAt: (publishAt ?? dateAt(keys, "publishdate"))?.instant,
    expiresAt: expiresAt?.instant,
    withheld: isUnreadable
      ? { reason: "a date that limits its publication cannot be read", publishedWhen: "drafts" }
      : undefined,
  };
}
