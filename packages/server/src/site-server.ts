import type { IncomingMessage, ServerResponse } from "node:http";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { type Diagnostic, hasErrors } from "@kitchensink/core";
import { Hono } from "hono";
import { answerProbe, type Health, PROBES } from "./health.ts";
import type { Handler } from "./http/listen.ts";
import { replyPlainly } from "./http/plain-reply.ts";
import { splitUrl } from "./http/request-path.ts";
import { type Log, messageOf } from "./log.ts";
import { Metrics } from "./metrics.ts";
import type { Mode, SiteDescription } from "./options.ts";
import { HostedSite } from "./site/hosted-site.ts";
import { answerTarget, type Presentation } from "./targets/answer-target.ts";
import { TargetStore } from "./targets/target-store.ts";

const ROUTED = /^\/(?:metrics$|dev\/)/;

export type App = Hono<{ Bindings: HttpBindings }>;

/** What a mode adds to a site. */
export interface ModeFeatures {
  readonly routes?: App;
  readonly presentation: Presentation;
}

export interface SiteContext {
  readonly site: HostedSite;
  readonly metrics: Metrics;
  readonly log: Log;
}

/** A site that logs and counts its reloads. It is not loaded until its first `restart`. */
export function hostSite(description: SiteDescription, mode: Mode, log: Log, name = "the site"): SiteContext {
  const site = new HostedSite(description, mode, (message) => log.diagnostics([{ severity: "warning", message }]));
  const metrics = new Metrics();
  let logged: Set<string> | undefined;
  site.on("reload", (milliseconds) => {
    const { diagnostics, state } = site;
    const keyOf = (diagnostic: Diagnostic): string => JSON.stringify(diagnostic);
    log.diagnostics(diagnostics.filter((diagnostic) => !logged?.has(keyOf(diagnostic))));
    const outcome = `${state.targetCount} targets${hasErrors(diagnostics) ? ", with errors" : ""}`;
    const loaded = `${logged ? "Reloaded" : "Loaded"} ${name} in ${milliseconds} ms: ${outcome}`;
    log.line(state.settings ? loaded : `Could not load ${name}`);
    if (logged) metrics.reloads.inc();
    metrics.targets.set(state.targetCount);
    logged = new Set(diagnostics.map(keyOf));
  });
  return { site, metrics, log };
}

function healthOf({ state, diagnostics }: HostedSite): Health {
  if (!state.settings) return "down";
  return hasErrors(diagnostics) ? "degraded" : "ok";
}

/** Answers for one site: its health, its metrics, its mode's routes, and then its targets. */
export function answerForSite({ site, metrics, log }: SiteContext, mode: ModeFeatures): Handler["request"] {
  const targets = { site, metrics, presentation: mode.presentation, store: new TargetStore(site, metrics, log) };
  const app: App = new Hono();
  app.get("/metrics", async ({ text }) =>
    text(await metrics.registry.metrics(), 200, { "content-type": metrics.registry.contentType }),
  );
  if (mode.routes) app.route("/", mode.routes);
  const fail = (error: unknown, request: IncomingMessage, response: ServerResponse): void => {
    log.diagnostics([
      { severity: "error", message: `cannot answer ${splitUrl(request.url).path}: ${messageOf(error)}` },
    ]);
    replyPlainly(response, 500);
  };
  const sendTarget = (request: IncomingMessage, response: ServerResponse): Promise<void> =>
    answerTarget(targets, request, response).catch((error) => fail(error, request, response));
  app.notFound(({ env }) => sendTarget(env.incoming, env.outgoing).then(() => RESPONSE_ALREADY_SENT));
  app.onError((error, { env }) => {
    fail(error, env.incoming, env.outgoing);
    return RESPONSE_ALREADY_SENT;
  });
  const route = getRequestListener(app.fetch, { hostname: "localhost", overrideGlobalObjects: false });
  const probe = async (request: IncomingMessage, response: ServerResponse, path: string): Promise<void> => {
    // A site's own status.html comes first. The other probes never wait for the site's thread, which may be busy.
    const mayBePage = path === "/status" && site.state.settings && site.state.basePath === "";
    const isPage = mayBePage && (await targets.store.get(path)).kind !== "missing";
    if (isPage || (request.method !== "GET" && request.method !== "HEAD")) return sendTarget(request, response);
    answerProbe(request, response, path, healthOf(site));
  };
  return (request, response, path) => {
    if (path === "/health" || PROBES.has(path))
      probe(request, response, path).catch((error) => fail(error, request, response));
    // Most requests are for targets, and making web requests and responses of them would cost more than sending them.
    else void (ROUTED.test(path) ? route : sendTarget)(request, response);
  };
}
