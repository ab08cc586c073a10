import type { Anchor, ImportMode } from "../syntax/expression.ts";
import type { Operator } from "../syntax/names.ts";

/** The first item of the CBOR array that encodes each kind of expression. */
// biome-ignore format: a table
export const TAG = {
  Apply: 0, Lambda: 1, Pi: 2, Operator: 3, List: 4, Some: 5, Merge: 6, RecordType: 7, Record: 8, Select: 9,
  Project: 10, UnionType: 11, If: 14, Natural: 15, Integer: 16, Text: 18, Assert: 19, Import: 24, Let: 25,
  Annotation: 26, ToMap: 27, EmptyList: 28, With: 29, Date: 30, Time: 31, TimeZone: 32, Bytes: 33,
  ShowConstructor: 34,
} as const;

// In the lists below, the index is the code.

// biome-ignore format: a table
export const OPERATOR_CODES: readonly (Operator | "::")[] = [
  "||", "&&", "==", "!=", "+", "*", "++", "#", "/\\", "//", "//\\\\", "?", "===", "::",
];
export const MODE_CODES: readonly ImportMode[] = ["Code", "Text", "Location", "Bytes"];
export const TARGET_CODES: readonly (Anchor | "http" | "https" | "env" | "missing")[] = [
  "http",
  "https",
  "",
  ".",
  "..",
  "~",
  "env",
  "missing",
];

export const SHA256_MULTIHASH = "1220";

export const MAJOR = { unsigned: 0, negative: 1, bytes: 2, text: 3, array: 4, map: 5, tag: 6, simple: 7 } as const;
export const SIMPLE = { false: 0xf4, true: 0xf5, null: 0xf6, half: 0xf9, single: 0xfa, double: 0xfb } as const;
export const CBOR_TAG = { bignum: 2, negativeBignum: 3, decimal: 4, selfDescribed: 55799 } as const;
