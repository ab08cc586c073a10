import { DhallError, reasonOf } from "../errors/dhall-error.ts";
import type { Limits } from "../limits.ts";
import { AbsentImport } from "./absent.ts";
import type { Host } from "./host.ts";

export interface Fetched {
  readonly content: Uint8Array;
  /** The response's `Access-Control-Allow-Origin`. */
  readonly allowedOrigin: string | null;
}

export type HeaderList = readonly (readonly [name: string, value: string])[];

const MAX_REDIRECTS = 10;

export async function download(
  url: string,
  headers: HeaderList,
  fetch: NonNullable<Host["fetch"]>,
  limits: Limits,
): Promise<Fetched> {
  const signal = AbortSignal.timeout(limits.remoteMilliseconds);
  try {
    const response = await follow(url, headers, (next, sent) => {
      // `fetch` would carry headers of any other name than its own few to wherever a redirect points.
      const redirect = sent.length > 0 ? "manual" : "follow";
      return fetch(next, { headers: sent.map(([name, value]) => [name, value]), signal, redirect });
    });
    if (!response.ok) {
      await response.body?.cancel();
      throw new AbsentImport(`cannot fetch ${url}: the server answered ${response.status}`);
    }
    const content = await readBody(response, url, limits.remoteBytes);
    return { content, allowedOrigin: response.headers.get("access-control-allow-origin") };
  } catch (error) {
    if (error instanceof DhallError) throw error;
    const late = `no answer within the limit of ${limits.remoteMilliseconds / 1000} seconds`;
    const reason = signal.aborted ? late : reasonOf((error instanceof Error && error.cause) || error);
    throw new AbsentImport(
      `cannot fetch ${url}: ${reason}`,
      "to work without a network, mirror this URL from a folder",
    );
  }
}

async function follow(
  url: string,
  headers: HeaderList,
  request: (url: string, headers: HeaderList) => Promise<Response>,
): Promise<Response> {
  let current = new URL(url);
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await request(current.href, current.origin === new URL(url).origin ? headers : []);
    const next = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (!next) return response;
    await response.body?.cancel();
    current = new URL(next, current);
  }
  throw new Error("too many redirects");
}

async function readBody({ body }: Response, url: string, limit: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > limit) {
      await reader?.cancel();
      throw new DhallError("limit", `${url} is larger than the limit of ${limit.toLocaleString("en-US")} bytes`);
    }
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The file that stands in for a URL, under the longest prefix that has a mirror. */
export function mirrorPath(url: string, mirrors: Readonly<Record<string, string>>): string | undefined {
  const [prefix] = Object.keys(mirrors)
    .filter((each) => url.startsWith(each.endsWith("/") ? each : `${each}/`))
    .sort((a, b) => b.length - a.length);
  if (prefix === undefined) return undefined;
  const names = url.slice(prefix.length).replace(/\?.*/, "").split("/").map(decodeName);
  if (names.some((name) => name === ".." || /[\\/]/.test(name))) {
    throw new DhallError("import", `${url} leads out of its mirror's folder`);
  }
  return [mirrors[prefix], ...names].join("/");
}

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
