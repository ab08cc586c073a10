import { Decimal } from "../convert/data.ts";

/** Writes data whose objects are Maps, since a JavaScript object would reorder keys that look like numbers. */
export function writeJson(data: unknown, compact: boolean, margin = "\n"): string {
  if (typeof data === "bigint") return String(data);
  if (data instanceof Decimal) return Object.is(data.value, -0) ? "-0.0" : String(data.value);
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  const inner = compact ? "" : `${margin}  `;
  const parts: string[] = [];
  if (data instanceof Map) {
    for (const [key, value] of data)
      parts.push(JSON.stringify(key) + (compact ? ":" : ": ") + writeJson(value, compact, inner));
  } else {
    for (const item of data as unknown[]) parts.push(writeJson(item, compact, inner));
  }
  const body = parts.length === 0 ? "" : inner + parts.join(`,${inner}`) + (compact ? "" : margin);
  return data instanceof Map ? `{${body}}` : `[${body}]`;
}
