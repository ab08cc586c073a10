/** An addition to a prose format. The format's own package says what else a rule holds, and makes them. */
export interface SyntaxRule {
  readonly format: string;
  readonly name: string;
}
