// The pieces of syntax that hold no expression, which values keep as they are.

/** Literals that the language can show but not take apart. */
export type OpaqueLiteral =
  | { kind: "Bytes"; value: Uint8Array }
  | { kind: "Date"; year: number; month: number; day: number }
  /** The seconds are `scaledSeconds / 10 ** precision`. */
  | { kind: "Time"; hour: number; minute: number; scaledSeconds: bigint; precision: number }
  | { kind: "TimeZone"; ahead: boolean; hours: number; minutes: number };

/** A label, or null for the `?` that steps into an `Optional`. */
export type UpdateStep = string | null;
