import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { type ByteRange, isFresh, meetsIfMatch, requestedRange } from "./conditions.ts";
import { chooseEncoding, type Encoding } from "./encodings.ts";

export interface Representation {
  readonly type: string;
  /** Changes whenever the bytes do. */
  readonly tag: string;
  readonly size: number;
  readonly compressible: boolean;
}

export interface ResponsePlan {
  readonly status: number;
  /** All but the length. */
  readonly headers: OutgoingHttpHeaders;
  readonly hasBody: boolean;
  readonly range?: ByteRange | undefined;
  readonly encoding?: Encoding | undefined;
}

/** Decides what to send of a body: all or a range, in which encoding, or nothing. */
export function planResponse(
  { headers: asked }: Pick<IncomingMessage, "headers">,
  { type, tag, size, compressible }: Representation,
  { status, compress }: { readonly status: number; readonly compress: boolean },
): ResponsePlan {
  const varies = compress && compressible;
  const encoding = varies && asked.range === undefined ? chooseEncoding(asked["accept-encoding"]) : undefined;
  const etag = encoding ? `"${tag}-${encoding}"` : `"${tag}"`;
  const headers: OutgoingHttpHeaders = { "cache-control": "no-cache" };
  if (varies) headers.vary = "Accept-Encoding";

  let range: ReturnType<typeof requestedRange>;
  if (status === 200) {
    headers.etag = etag;
    if (!meetsIfMatch(asked, etag))
      return { status: 412, headers: { ...headers, "content-length": 0 }, hasBody: false };
    if (isFresh(asked, etag)) return { status: 304, headers, hasBody: false };
    headers["accept-ranges"] = "bytes";
    range = requestedRange(asked, etag, size);
  }
  if (range === "unsatisfiable") {
    return { status: 416, headers: { "content-range": `bytes */${size}`, "content-length": 0 }, hasBody: false };
  }
  headers["content-type"] = type;
  headers["x-content-type-options"] = "nosniff";
  if (encoding) headers["content-encoding"] = encoding;
  if (range) headers["content-range"] = `bytes ${range.start}-${range.end}/${size}`;
  return { status: range ? 206 : status, headers, hasBody: true, range, encoding };
}
