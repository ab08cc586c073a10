import { isUtf8 } from "node:buffer";
import { getMimeType, mimes } from "hono/utils/mime";

const TEXT = "text/plain; charset=utf-8";

const TYPES: Record<string, string> = {
  ...mimes,
  atom: "application/atom+xml; charset=utf-8",
  rss: "application/rss+xml; charset=utf-8",
  xsl: "application/xml; charset=utf-8",
  md: "text/markdown; charset=utf-8",
  tsv: "text/tab-separated-values; charset=utf-8",
  vtt: "text/vtt; charset=utf-8",
  text: TEXT,
  dhall: TEXT,
  flac: "audio/flac",
  m4a: "audio/mp4",
  mid: "audio/midi",
  midi: "audio/midi",
  ogg: "audio/ogg",
  wav: "audio/wav",
  mov: "video/quicktime",
};

const COMPRESSIBLE = /^text\/|[/+](?:json|xml)\b|^application\/wasm|^font\/[ot]tf/;

/** By the name. One that tells nothing, as a generator's may, is plain text if its bytes are. */
export function contentType(name: string, bytes?: Uint8Array): string {
  return getMimeType(name, TYPES) ?? (bytes && !bytes.includes(0) && isUtf8(bytes) ? TEXT : "application/octet-stream");
}

export function isCompressible(type: string): boolean {
  return COMPRESSIBLE.test(type);
}
