export function toBytes(output: string | Uint8Array): Uint8Array {
  return typeof output === "string" ? Buffer.from(output) : output;
}
