/** From the loosest to the tightest. */
export const OPERATORS = ["===", "?", "||", "+", "++", "#", "&&", "/\\", "//", "//\\\\", "*", "==", "!="] as const;
export type Operator = (typeof OPERATORS)[number];

export const UNICODE_OPERATORS: Partial<Record<Operator, string>> = {
  "===": "≡",
  "/\\": "∧",
  "//": "⫽",
  "//\\\\": "⩓",
};

// biome-ignore format: one family a line
export const BUILTIN_NAMES = [
  "Type", "Kind", "Sort",
  "Bool", "Natural", "Integer", "Double", "Text", "Bytes", "Date", "Time", "TimeZone", "List", "Optional", "None",
  "Natural/build", "Natural/fold", "Natural/isZero", "Natural/even", "Natural/odd",
  "Natural/toInteger", "Natural/show", "Natural/subtract",
  "Integer/toDouble", "Integer/show", "Integer/negate", "Integer/clamp",
  "List/build", "List/fold", "List/length", "List/head", "List/last", "List/indexed", "List/reverse",
  "Double/show", "Text/show", "Text/replace", "Date/show", "Time/show", "TimeZone/show",
] as const;
export type BuiltinName = (typeof BUILTIN_NAMES)[number];

const builtinNames: ReadonlySet<string> = new Set(BUILTIN_NAMES);

export function isBuiltinName(name: string): name is BuiltinName {
  return builtinNames.has(name);
}

/** Such a name can label a field, but a variable only in backticks. */
export function isReserved(name: string): boolean {
  return builtinNames.has(name) || name === "True" || name === "False";
}

// biome-ignore format: a word list
export const KEYWORDS: ReadonlySet<string> = new Set([
  "if", "then", "else", "let", "in", "using", "missing", "assert", "as", "Infinity", "NaN",
  "merge", "Some", "toMap", "forall", "with", "showConstructor",
]);

/** Whether the grammar has a way to write this label, if only in backticks. */
export function isWritableLabel(label: string): boolean {
  return /^[\x20-\x5f\x61-\x7e]*$/.test(label);
}

export function showLabel(label: string): string {
  return /^[A-Za-z_][\w/-]*$/.test(label) && !KEYWORDS.has(label) ? label : `\`${label}\``;
}

export function showVariableName(name: string): string {
  return isReserved(name) ? `\`${name}\`` : showLabel(name);
}
