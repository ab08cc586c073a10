import { expect, test } from "vitest";
import { decodeText } from "../src/input/decode-text.ts";

const CLEAN = "café “x” 😀\nsecond\n";

test.each([
  ["UTF-8", Buffer.from(CLEAN)],
  ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["UTF-16LE", Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(CLEAN, "utf16le")],
])("a file saved with %s reads as the clean file", (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: CLEAN });
});

test("bytes that are not UTF-8 are Windows-1252, with a warning", () => {
  const { text, warning } = decodeText(Buffer.from("caf\xe9 \x93x\x94 \x80 \x9f\r\n", "latin1"));
  expect(text).toBe("café “x” € Ÿ\n");
  expect(warning).toContain("Windows-1252");
});

test("one pasted byte does not garble the UTF-8 around it", () => {
  const bytes = Buffer.concat([Buffer.from("\ufeff日本語 naïve "), Buffer.from("caf\xe9", "latin1")]);
  expect(decodeText(bytes).text).toBe("日本語 naïve café");
});

test("an empty file is empty text", () => {
  expect(decodeText(new Uint8Array())).toEqual({ text: "" });
});
