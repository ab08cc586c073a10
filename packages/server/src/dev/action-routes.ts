import type { Context } from "hono";
import { limitConcurrency } from "../site/limit-concurrency.ts";
import type { App } from "../site-server.ts";
import { type Outcome, runProduce, runScript } from "./actions.ts";
import type { DevContext } from "./context.ts";

export function addActionRoutes(app: App, { site, metrics, stopping }: DevContext): void {
  // Publishing what is half produced would be worse than waiting.
  const inTurn = limitConcurrency(1);
  const reply = (c: Context, { ok, output }: Outcome): Response => c.json(output, ok ? 200 : 500);

  app.get("/targets", async (c) => {
    const destinations = (await site.call("destinations")) ?? [];
    return c.json(destinations.map((destination) => site.state.basePath + destination));
  });

  app.get("/commands", (c) => c.json(site.state.settings?.commands ?? []));

  app.post("/produce", async (c) => {
    metrics.rebuilds.inc();
    return reply(c, await inTurn(() => runProduce(site.description).finally(metrics.produceTime.startTimer())));
  });

  app.post("/publish", async (c) => {
    const script = site.state.settings?.publishScript;
    if (!script) return c.json('the configuration has no "publishScript"', 404);
    metrics.publishes.inc();
    return reply(c, await inTurn(() => runScript(script, stopping).finally(metrics.publishTime.startTimer())));
  });

  app.post("/command", async (c) => {
    const wanted = c.req.query("handle") ?? "";
    const command = site.state.settings?.commands.find(({ handle }) => handle === wanted);
    if (!command) return c.json(`no command has the handle "${wanted}"`, 404);
    metrics.commands.inc({ status: command.handle });
    return reply(c, await runScript(command.exe, stopping));
  });
}
