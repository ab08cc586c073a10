import { Decimal } from "../convert/data.ts";
import { dataError } from "../convert/faults.ts";
import type { DataPath } from "../errors/dhall-error.ts";

/** One word of Bash. */
export function bashWord(data: unknown, path: DataPath = []): string {
  if (data instanceof Decimal) return String(data.value);
  if (typeof data === "object") {
    const hint =
      path.length === 0 ? "give --declare NAME for a list, a record or an Optional" : "Bash has no nested arrays";
    throw dataError(path, "is not a number, a Bool or a text", hint);
  }
  const text = String(data);
  if (text.includes("\0")) throw dataError(path, "holds a null character, which Bash cannot");
  return /^[\w./:@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", () => "'\\''")}'`;
}

export function bashDeclaration(name: string, data: unknown): string {
  if (data === null) return `unset ${name}`;
  if (Array.isArray(data))
    return `declare -r -a ${name}=(${data.map((item, index) => bashWord(item, [index])).join(" ")})`;
  if (data instanceof Map) {
    const entries = Array.from(data, ([key, value]) => `[${bashWord(key, [key])}]=${bashWord(value, [key])}`);
    return `declare -r -A ${name}=(${entries.join(" ")})`;
  }
  // Bash's integers wrap around at 64 bits, so a larger one stays text.
  const isInteger = typeof data === "number" || (typeof data === "bigint" && BigInt.asIntN(64, data) === data);
  return `declare -r ${isInteger ? "-i " : ""}${name}=${bashWord(data)}`;
}
