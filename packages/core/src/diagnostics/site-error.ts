import type { Location } from "./diagnostic.ts";

/** The place of a `SiteError`, and its hint. */
export interface SiteErrorDetails {
  /** What to do about it. */
  readonly hint?: string | undefined;
  /** Where, in the text that was being read: a section's body, or the whole file. The host finds the line. */
  readonly offset?: number | undefined;
  readonly length?: number | undefined;
  /** Where, in the data that was being validated. */
  readonly path?: readonly PropertyKey[] | undefined;
  /** The text at fault, such as a date. In a section of data, the error points at the field that holds it. */
  readonly value?: string | undefined;
  /** Where, when the fault is in another file than the one being read. */
  readonly location?: Location | undefined;
  /** For a fault that a site may have by the hundred: see `Diagnostic.grouped`. */
  readonly grouped?: boolean | string | undefined;
}

const BRAND = Symbol.for("kitchensink.SiteError");

/** A fault in the site, as opposed to a bug in a plugin. It is shown with a code frame and no stack trace. */
export class SiteError extends Error {
  override readonly name = "SiteError";
  readonly details: SiteErrorDetails;

  constructor(message: string, details: SiteErrorDetails = {}) {
    super(message);
    this.details = details;
    Object.defineProperty(this, BRAND, { value: true });
  }

  // A site's layout may bring its own copy of this package.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}
