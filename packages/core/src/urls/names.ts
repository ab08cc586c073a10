const NEEDS_NO_ENCODING = /^[\w./~-]*$/;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;
const FORBIDDEN_ON_WINDOWS = /[<>:"\\|?*\p{Cc}]/u;
// Besides what Windows forbids: "#" and "%" trip some hosts, a leading dot hides a file, and "~" is our escape.
const UNSAFE_IN_SEGMENT = /[<>:"\\|?*/#%~\p{Cc}\p{Cs}]|^\.|\.$/gu;

const MAX_FILE_NAME_BYTES = 255;
/** Leaves room for an extension, and for the suffix of a temporary file. */
const MAX_SEGMENT_BYTES = 160;

/** The URL path of a file path: composed (NFC), then percent-encoded. */
export function encodePath(path: string): string {
  if (NEEDS_NO_ENCODING.test(path)) return path;
  return encodeURIComponent(path.normalize("NFC").replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2F", "/");
}

/** The composed file path of a URL path. A `%` that starts no valid escape stands for itself. */
export function decodePath(url: string): string {
  if (NEEDS_NO_ENCODING.test(url)) return url;
  const character = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi;
  return url.replace(character, decodeOrKeep).normalize("NFC");
}

function decodeOrKeep(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

/**
 * One encoded URL segment for a name such as a topic. What a file name cannot hold is written as `~` and its code,
 * so `TCP/IP` is `TCP~2FIP`. Two names share a segment only when they differ by a space for a hyphen.
 */
export function nameToSegment(name: string): string {
  const fileName = name
    .normalize("NFC")
    .replace(/\s/g, "-")
    .replace(UNSAFE_IN_SEGMENT, (unsafe) => `~${unsafe.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)
    .replace(WINDOWS_DEVICE, "$&~");
  return encodePath(shorten(fileName) || "~");
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

function shorten(fileName: string): string {
  if (fileName.length * 3 <= MAX_SEGMENT_BYTES || byteLength(fileName) <= MAX_SEGMENT_BYTES) return fileName;
  const suffix = `~~${fingerprint(fileName)}`;
  const { read } = new TextEncoder().encodeInto(fileName, new Uint8Array(MAX_SEGMENT_BYTES - suffix.length));
  return fileName.slice(0, read) + suffix;
}

/** 64-bit FNV-1a, over code points. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of text)
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  return hash.toString(36);
}

/** Why a decoded output path could not be written on Windows or macOS, if it could not. */
export function unportableReason(path: string): string | undefined {
  for (const name of path.split("/")) {
    const forbidden = FORBIDDEN_ON_WINDOWS.exec(name)?.[0];
    if (forbidden) return `Windows allows no ${JSON.stringify(forbidden)} in a file name`;
    const device = WINDOWS_DEVICE.exec(name)?.[0];
    if (device) return `Windows reserves the name "${device}"`;
    if (name.endsWith(".") || name.endsWith(" ")) return "Windows allows no file name that ends in a dot or a space";
    if (name.length * 3 > MAX_FILE_NAME_BYTES && byteLength(name) > MAX_FILE_NAME_BYTES) {
      return `a file name can be at most ${MAX_FILE_NAME_BYTES} bytes long`;
    }
  }
  return undefined;
}

/** The id for a heading, by the rule that GitHub and Hugo follow: letters of every script stay, punctuation goes. */
export function headingId(text: string): string {
  if (/^\w[\w -]*\w$/.test(text)) return text.toLowerCase().replaceAll(" ", "-");
  const kept = text
    .trim()
    .toLowerCase()
    .normalize("NFC")
    .replace(/[^\p{L}\p{N}\p{M}\s_-]|\p{Variation_Selector}/gu, "");
  return kept.replace(/\s/g, "-") || "section";
}
