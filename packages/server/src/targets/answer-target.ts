import type { IncomingMessage, ServerResponse } from "node:http";
import { type Diagnostic, decodePath, encodePath } from "@kitchensink/core";
import type { Body } from "../http/bodies.ts";
import { replyPlainly } from "../http/plain-reply.ts";
import { splitUrl } from "../http/request-path.ts";
import type { Metrics } from "../metrics.ts";
import type { HostedSite } from "../site/hosted-site.ts";
import type { TargetStore } from "./target-store.ts";

/** What differs between the modes in how a target is sent. */
export interface Presentation {
  readonly compress: boolean;
  /** Called before a request is looked up, and gives what is done to its body. */
  prepare?(): (body: Body) => Body;
  /** The page for a failure. Without it, visitors get the status alone. */
  errorPage?(request: IncomingMessage, status: number, diagnostics: readonly Diagnostic[]): Body;
}

export interface TargetContext {
  readonly site: HostedSite;
  readonly store: TargetStore;
  readonly metrics: Metrics;
  readonly presentation: Presentation;
}

/** One spelling for each URL, so that `%c3%a9` and a combining accent both find `%C3%A9`. */
function canonical(path: string): string {
  return encodePath(decodePath(path));
}

/** A request's path as the site knows it, if it is under the base path. */
export function sitePath(path: string, basePath: string): string | undefined {
  const [whole, base] = [canonical(path), canonical(basePath)];
  return whole.startsWith(`${base}/`) ? whole.slice(base.length) : undefined;
}

export async function answerTarget(
  { site, store, metrics, presentation }: TargetContext,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return replyPlainly(response, 405, "", { allow: "GET, HEAD" });
  }
  const decorate = presentation.prepare?.();
  const send = (body: Body, status: number): void | Promise<void> =>
    (decorate?.(body) ?? body).send(request, response, { status, compress: presentation.compress });
  const fail = (status: number, diagnostics: readonly Diagnostic[]): void | Promise<void> => {
    const page = presentation.errorPage?.(request, status, diagnostics);
    return page ? send(page, status) : replyPlainly(response, status);
  };

  const { settings, basePath } = site.state;
  if (!settings) return fail(503, site.diagnostics);
  const { path, query } = splitUrl(request.url);
  const inner = sitePath(path, basePath);
  if (inner === undefined && (path === "/" || sitePath(`${path}/`, basePath) === "/")) {
    return replyPlainly(response, 302, "", { location: `${basePath}/${query}` });
  }

  const found = inner === undefined || inner.includes("//") ? undefined : await store.get(inner);
  if (found?.kind === "folder") return replyPlainly(response, 302, "", { location: `${basePath}${inner}/${query}` });
  if (found?.kind === "found") await send(found.body, 200);
  else if (found?.kind === "failed") await fail(500, found.diagnostics);
  else {
    const page = await store.get("/404.html");
    await (page.kind === "found" ? send(page.body, 404) : fail(404, []));
  }
  metrics.requests.inc({ status: response.statusCode, path: found && "destination" in found ? found.destination : "" });
}
