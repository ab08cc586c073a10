import type { Expr, ImportTarget } from "../syntax/expression.ts";
import type { OpaqueLiteral } from "../syntax/leaves.ts";
import { isInRange, toHex } from "../syntax/literals.ts";
import type { CborReader } from "./cbor-reader.ts";
import { CBOR_TAG, MAJOR, MODE_CODES, SHA256_MULTIHASH, TARGET_CODES } from "./tags.ts";

interface Decoder extends CborReader {
  /** Reads an expression, or the null that stands for none. */
  optional(): Expr | undefined;
  times<T>(count: number, read: () => T): T[];
}

/** A few bytes could otherwise ask for a power of ten that fills the memory. */
const MAX_SECOND_DIGITS = 100_000;

export function decodeOpaque(decoder: Decoder, kind: OpaqueLiteral["kind"]): Expr {
  const literal = readOpaque(decoder, kind);
  return isInRange(literal) ? literal : decoder.fail(`there is no such ${kind}`);
}

function readOpaque(decoder: Decoder, kind: OpaqueLiteral["kind"]): OpaqueLiteral {
  switch (kind) {
    case "Bytes":
      return { kind, value: decoder.bytes().slice() };
    case "Date":
      return { kind, year: decoder.unsigned(), month: decoder.unsigned(), day: decoder.unsigned() };
    case "TimeZone": {
      const ahead = decoder.simple();
      if (typeof ahead !== "boolean") decoder.fail("a time zone has no sign");
      return { kind, ahead, hours: decoder.unsigned(), minutes: decoder.unsigned() };
    }
    case "Time": {
      const [hour, minute] = [decoder.unsigned(), decoder.unsigned()];
      if (decoder.tag() !== CBOR_TAG.decimal || decoder.length(MAJOR.array) !== 2) decoder.fail("expected seconds");
      const precision = Number(-decoder.integer());
      if (precision < 0 || precision > MAX_SECOND_DIGITS) decoder.fail("the precision of a time is out of range");
      return { kind, hour, minute, precision, scaledSeconds: decoder.natural() };
    }
  }
}

/** `count` is of the items after the hash, the mode and the kind of target. */
export function decodeImport(decoder: Decoder, count: number): Expr {
  const multihash = decoder.eatNull() ? undefined : toHex(decoder.bytes());
  if (multihash !== undefined && (multihash.length !== 68 || !multihash.startsWith(SHA256_MULTIHASH))) {
    decoder.fail("a hash is not SHA-256");
  }
  const mode = MODE_CODES[decoder.unsigned()] ?? decoder.fail("an import's mode is unknown");
  return { kind: "Import", mode, hash: multihash?.slice(SHA256_MULTIHASH.length), target: readTarget(decoder, count) };
}

function readTarget(decoder: Decoder, count: number): ImportTarget {
  const code = TARGET_CODES[decoder.unsigned()] ?? decoder.fail("an import's kind is unknown");
  const malformed = (): never => decoder.fail("an import has the wrong number of parts");
  if (code === "missing") return count === 0 ? { kind: code } : malformed();
  if (code === "env") return count === 1 ? { kind: code, name: decoder.text() } : malformed();
  const components = (length: number): string[] =>
    length > 0 ? decoder.times(length, () => decoder.text()) : malformed();
  if (code !== "http" && code !== "https") return { kind: "file", anchor: code, path: components(count) };
  const [headers, authority, path] = [decoder.optional(), decoder.text(), components(count - 3)];
  return {
    kind: "remote",
    scheme: code,
    headers,
    authority,
    path,
    query: decoder.eatNull() ? undefined : decoder.text(),
  };
}
