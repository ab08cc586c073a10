import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { isCompressible } from "./content-type.ts";
import { compress, compressor, type Encoding } from "./encodings.ts";
import { planResponse, type Representation } from "./plan-response.ts";

/** Less than this fits in one packet anyway. */
const SMALLEST_COMPRESSED = 1024;

export interface SendOptions {
  /** Any but 200 is sent whole, whatever the request's conditions. */
  readonly status: number;
  readonly compress: boolean;
}

export interface Body {
  /** Bytes of memory that it takes. */
  readonly weight: number;
  send(request: IncomingMessage, response: ServerResponse, options: SendOptions): void | Promise<void>;
}

/** Bytes in memory. Each encoding of them is made once, when it is first asked for. */
export class HeldBody implements Body, Representation {
  readonly bytes: Uint8Array;
  readonly type: string;
  readonly tag: string;
  readonly size: number;
  readonly compressible: boolean;
  readonly weight: number;
  readonly #encoded: Partial<Record<Encoding, Promise<Buffer>>> = {};

  constructor(bytes: Uint8Array, type: string) {
    this.bytes = bytes;
    this.type = type;
    this.tag = createHash("sha256").update(bytes).digest("base64url").slice(0, 22);
    this.size = bytes.length;
    this.compressible = this.size >= SMALLEST_COMPRESSED && isCompressible(type);
    this.weight = Math.ceil(this.size * (this.compressible ? 1.5 : 1));
  }

  send(request: IncomingMessage, response: ServerResponse, options: SendOptions): void | Promise<void> {
    const plan = planResponse(request, this, options);
    const finish = (bytes: Uint8Array | undefined): void => {
      if (bytes) plan.headers["content-length"] = bytes.length;
      response.writeHead(plan.status, plan.headers).end(bytes);
    };
    if (!plan.hasBody) return finish(undefined);
    if (!plan.encoding)
      return finish(plan.range ? this.bytes.subarray(plan.range.start, plan.range.end + 1) : this.bytes);
    const encoded = this.#encoded[plan.encoding] ?? compress(this.bytes, plan.encoding);
    this.#encoded[plan.encoding] = encoded;
    return encoded.then(finish);
  }
}

/** A file that is read as it is sent. */
export class StreamedBody implements Body {
  readonly weight = 0;
  readonly #path: string;
  readonly #type: string;

  constructor(path: string, type: string) {
    this.#path = path;
    this.#type = type;
  }

  async send(request: IncomingMessage, response: ServerResponse, options: SendOptions): Promise<void> {
    const file = await open(this.#path);
    try {
      const { size, mtimeMs } = await file.stat();
      const [type, tag] = [this.#type, `${size.toString(36)}-${mtimeMs.toString(36)}`];
      const plan = planResponse(request, { type, tag, size, compressible: isCompressible(type) }, options);
      const { start, end } = plan.range ?? { start: 0, end: size - 1 };
      if (plan.hasBody && !plan.encoding) plan.headers["content-length"] = end - start + 1;
      response.writeHead(plan.status, plan.headers);
      if (!plan.hasBody || request.method === "HEAD" || size === 0) response.end();
      else {
        const source = file.createReadStream({ start, end, autoClose: false });
        // A player that seeks drops its connection, and that is no fault.
        await pipeline([source, ...(plan.encoding ? [compressor(plan.encoding)] : []), response]).catch(() => {});
      }
    } finally {
      await file.close();
    }
  }
}
