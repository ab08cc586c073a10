/** A rule of a TextMate grammar. Its patterns are Oniguruma's. */
export interface Rule {
  readonly include?: string;
  readonly name?: string;
  readonly contentName?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  /** Unlike `end`, this also closes whatever an inner rule has left open. */
  readonly while?: string;
  readonly captures?: Readonly<Record<number, Rule>>;
  readonly beginCaptures?: Readonly<Record<number, Rule>>;
  readonly patterns?: readonly Rule[];
}

export interface Grammar {
  readonly scopeName: string;
  readonly injectionSelector?: string;
  readonly patterns: readonly Rule[];
  readonly repository?: Readonly<Record<string, Rule>>;
}

/** Gives the groups of a pattern these scopes, from the first on. */
export function groups(...scopes: string[]): Record<number, Rule> {
  return Object.fromEntries(scopes.map((name, index) => [index + 1, { name }]));
}
