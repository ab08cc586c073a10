import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { Hono, type MiddlewareHandler } from "hono";
import { contentType } from "../http/content-type.ts";
import type { App, ModeFeatures } from "../site-server.ts";
import { addActionRoutes } from "./action-routes.ts";
import type { DevContext, DevOptions } from "./context.ts";
import { errorPage, withClient } from "./pages.ts";
import { addReloadRoutes } from "./reload-routes.ts";

const CLIENT = new URL("../../assets/", import.meta.url);

/** The `/dev` routes, and the script that each page gets. */
export function devFeatures(options: DevOptions): ModeFeatures {
  const serverId = randomUUID();
  let reloads = 0;
  options.site.on("reload", () => reloads++);
  setMaxListeners(0, options.stopping);
  const context: DevContext = { ...options, serverId, version: () => `${serverId}.${reloads}` };
  const { guard } = options;

  const own: App = new Hono();
  addReloadRoutes(own, context);
  addActionRoutes(own, context);
  for (const name of readdirSync(CLIENT)) {
    const text = readFileSync(new URL(name, CLIENT), "utf8");
    own.get(`/client/${name}`, (c) => c.body(text, 200, { "content-type": contentType(name) }));
  }

  const ownerOnly: MiddlewareHandler = async (c, next) => {
    const refusal = guard.refusalOfOrigin(c.env.incoming);
    c.header("cache-control", "no-store");
    return refusal ? c.json(refusal, 403) : next();
  };
  // Only these routes are guarded: the site may have pages of its own under /dev/.
  const routes: App = new Hono();
  for (const { method, path, handler } of own.routes) routes.on(method, `/dev${path}`, ownerOnly, handler);

  return {
    routes,
    presentation: {
      compress: false,
      prepare() {
        // Taken before the page is made, so that a save in between makes the browser reload.
        const version = context.version();
        return (body) => withClient(body, version);
      },
      // A code frame quotes the sources.
      errorPage: (request, status, diagnostics) => errorPage(status, guard.refusalOfOrigin(request) ? [] : diagnostics),
    },
  };
}
