/** An addition to a prose format. The format's own package says what else a rule holds, and makes them. */
export interface SyntaxRule {
  readonly format: string;
  readonly name: string;
  /**
   * Set it on a rule that gives a new meaning to text that already shows well. The rule then runs only where the site or
   * its layout lists the extension, and not where that is merely on by default.
   */
  readonly optIn?: boolean;
}
