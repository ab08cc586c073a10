const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

// Bytes 0x80 to 0x9f. Some versions of Node decode the label "windows-1252" as Latin-1, which differs just there.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const CONTINUATION = "[\\x80-\\xbf]";
const UTF8_SEQUENCE_OR_BYTE = new RegExp(
  [
    `[\\xc2-\\xdf]${CONTINUATION}`,
    `(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef]${CONTINUATION}|\\xed[\\x80-\\x9f])${CONTINUATION}`,
    `(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3]${CONTINUATION}|\\xf4[\\x80-\\x8f])${CONTINUATION}{2}`,
    "[\\x80-\\xff]",
  ].join("|"),
  "g",
);

/** The text of a file, however it was saved, with no byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): { text: string; warning?: string } {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return { text: withUnixLineEnds(new TextDecoder(utf16).decode(bytes)) };
  try {
    return { text: withUnixLineEnds(STRICT_UTF8.decode(bytes)) };
  } catch {
    return { text: withUnixLineEnds(decodeLegacy(bytes)), warning: "not valid UTF-8, so it was read as Windows-1252" };
  }
}

function utf16Encoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // With no mark, two leading Latin letters still give it away.
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  if (first === 0 && second && third === 0 && fourth) return "utf-16be";
  return undefined;
}

/** Valid UTF-8 sequences are kept, so one pasted byte does not garble the rest of a file. */
function decodeLegacy(bytes: Uint8Array): string {
  const oneCharacterPerByte = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  return oneCharacterPerByte.replace(UTF8_SEQUENCE_OR_BYTE, (found) =>
    found.length === 1
      ? (WINDOWS_1252[found.charCodeAt(0) - 0x80] ?? found)
      : STRICT_UTF8.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))),
  );
}

function withUnixLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
