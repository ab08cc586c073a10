/** Dhall source among JavaScript data. */
export class Literal {
  readonly code: string;

  constructor(code: string) {
    this.code = code;
  }
}

/** Puts Dhall code with no imports among `variables`, where inference would give another type: `literal("+3")`. */
export function literal(code: string): Literal {
  return new Literal(code);
}

/** A number that is a Double even when it is whole, as `1.0` is in a document. */
export class Decimal {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** The entries of a plain object or a Map. Undefined for anything else. */
export function entriesOfData(data: unknown): [string, unknown][] | undefined {
  if (data instanceof Map) return Array.from(data, ([key, value]) => [String(key), value]);
  const isObject = Object.prototype.toString.call(data) === "[object Object]";
  return isObject && !(data instanceof Literal || data instanceof Decimal) ? Object.entries(data as object) : undefined;
}

/** A number past 2^53 is not taken as whole: it has probably been rounded already. */
export function wholeNumber(data: unknown): bigint | number | undefined {
  return typeof data === "bigint" || Number.isSafeInteger(data) ? (data as bigint | number) : undefined;
}

export function describeData(data: unknown): string {
  if (data === null || data === undefined) return "null";
  if (Array.isArray(data)) return "a list";
  if (typeof data === "string") return "text";
  if (data instanceof Decimal) return String(data.value);
  if (typeof data === "function") return "a function";
  return typeof data === "object" ? "an object" : String(data);
}
