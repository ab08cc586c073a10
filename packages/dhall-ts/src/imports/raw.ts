import { DhallError } from "../errors/dhall-error.ts";
import { TYPES, text } from "../evaluate/constructors.ts";
import { decodeSource } from "../parse/parse.ts";
import { type Closed, type ImportMode, textLiteral } from "../syntax/expression.ts";
import type { Content } from "./reader.ts";
import type { SessionState } from "./session.ts";

/** An import `as Text` or `as Bytes`. */
export function rawImport(name: string, content: Content, mode: ImportMode, { loaded, secrets }: SessionState): Closed {
  if (mode === "Bytes") {
    const value = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
    return { type: TYPES.Bytes, value: { kind: "Opaque", literal: { kind: "Bytes", value } } };
  }
  const value = decodeText(name, content);
  secrets.add(value);
  const key = `${name} as Text`;
  const earlier = loaded.get(key);
  if (earlier?.text === value) return earlier.closed;
  const closed = { type: TYPES.Text, value: text(value) };
  loaded.set(key, { text: value, parsed: textLiteral(value), imports: [], closed });
  return closed;
}

function decodeText(name: string, content: Content): string {
  try {
    return decodeSource(name, content).text;
  } catch (error) {
    if (error instanceof DhallError && error.kind === "limit") throw error;
    // The decoder's own error would show the text, which may be a secret.
    throw new DhallError("import", `${name} is not UTF-8 text`, { hint: "save it as UTF-8, or import it `as Bytes`" });
  }
}
