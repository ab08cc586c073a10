/** By the exact name, then by a wildcard for its first label, as in `*.example.org`. */
export function byHostName<Value>(values: ReadonlyMap<string, Value>, name: string): Value | undefined {
  return values.get(name) ?? values.get(name.replace(/^[^.]+/, "*"));
}
