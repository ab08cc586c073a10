import type { ServerResponse } from "node:http";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { App } from "../site-server.ts";
import { sitePath } from "../targets/answer-target.ts";
import type { DevContext } from "./context.ts";
import { asText } from "./pages.ts";

/** A broken import can fail every article. Nobody reads that many. */
const MOST_PROBLEMS = 100;

/** Calls `reloaded` at each reload while the response is open, and `stopped` at a shutdown. */
function follow(
  { site, stopping }: DevContext,
  response: ServerResponse,
  reloaded: () => void,
  stopped: () => void,
): void {
  const leave = (): void => {
    site.off("reload", reloaded);
    stopping.removeEventListener("abort", stop);
  };
  const stop = (): void => {
    leave();
    stopped();
  };
  site.on("reload", reloaded);
  stopping.addEventListener("abort", stop);
  response.once("close", leave);
  if (stopping.aborted) stop();
}

/** What the toolbar and the overlay show. */
function browserState({ site, version }: DevContext): string {
  const { settings } = site.state;
  const [errors = [], warnings = []] = ["error", "warning"].map((wanted) =>
    site.diagnostics.filter(({ severity }) => severity === wanted),
  );
  return JSON.stringify({
    version: version(),
    errors: errors.length,
    warnings: warnings.length,
    problems: [...errors, ...warnings].slice(0, MOST_PROBLEMS).map(asText),
    commands: settings?.commands.map(({ display, handle }) => ({ display, handle })) ?? [],
    canPublish: Boolean(settings?.publishScript),
  });
}

export function addReloadRoutes(app: App, context: DevContext): void {
  const { site, metrics, serverId } = context;

  app.get("/events", ({ env: { outgoing } }) => {
    metrics.watches.inc({ status: "events" });
    const send = (): void => void outgoing.write(`data: ${browserState(context)}\n\n`);
    outgoing.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    outgoing.write("retry: 500\n");
    send();
    follow(context, outgoing, send, () => outgoing.end());
    return RESPONSE_ALREADY_SENT;
  });

  // The long poll that sites' own reload scripts use.
  app.get("/watch", async (c) => {
    const isKnown = c.req.query("server-id") === serverId;
    metrics.watches.inc({ status: isKnown ? "matching" : "outdated" });
    if (!isKnown) return c.json([serverId, "Respawned"]);
    const hasReloaded = await new Promise((resolve) => {
      const [reloaded, stopped] = [() => resolve(true), () => resolve(false)];
      follow(context, c.env.outgoing, reloaded, stopped);
    });
    // An answer would make the page reload from a server that is gone. A failed poll is tried again.
    if (!hasReloaded) return c.json("the server is stopping", 503);
    const path = sitePath(c.req.query("pathname") ?? "", site.state.basePath);
    const isThere = path !== undefined && (await site.call("has", path));
    return c.json([serverId, isThere ? "Reloaded" : "Disappeared"]);
  });

  app.post("/reload", async (c) => {
    metrics.forcedReloads.inc();
    await site.restart();
    return c.json("ForceReloaded");
  });
}
