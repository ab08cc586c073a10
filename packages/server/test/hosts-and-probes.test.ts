import { beforeAll, describe, expect, test } from "vitest";
import { article, type ServedSite, serveFiles } from "./support/sites.ts";
import { route, routes, startUpstream } from "./support/upstreams.ts";

let site: ServedSite;
beforeAll(async () => {
  const files = {
    "kitchen-sink.json": { api: routes(route("/api", await startUpstream())) },
    "draft.cmark": article("Secret", { publicationStatus: "Draft" }),
  };
  site = await serveFiles(files, "DEV", { allowedHosts: ["Laptop.test", ".tunnel.test"] });
});

describe("DEV under a name", () => {
  test.each(["other.test", "a.laptop.test", "othertunnel.test"])("refuses %s, and names the flag", async (host) => {
    for (const path of ["/draft.html", "/json/paths.json", "/metrics", "/api/x"]) {
      const answer = await site.get(path, { headers: { host } });
      expect(answer).toMatchObject({ status: 403, text: expect.stringContaining("--allowHost") });
    }
  });

  test.each(["localhost:1", "laptop.test:7655", "tunnel.test", "a.b.tunnel.test"])("answers %s", async (host) => {
    expect((await site.get("/draft.html", { headers: { host } })).text).toContain("Secret");
  });

  test("lets an allowed name's own pages use /dev through HTTPS, and no other's", async () => {
    const from = (origin) => site.get("/dev/targets", { headers: { host: "a.tunnel.test", origin } });
    expect((await from("https://a.tunnel.test")).status).toBe(200);
    expect((await from("https://b.tunnel.test")).status).toBe(403);
  });
});

describe("the Haskell KitchenSink's probes", () => {
  test("are answered in its shapes", async () => {
    expect(await site.get("/health/alive")).toMatchObject({ status: 200, json: "alive" });
    expect(await site.get("/health/ready")).toMatchObject({ status: 200, json: { tag: "Ready" } });
    expect((await site.get("/status", { headers: { accept: "application/json" } })).json).toEqual({
      id: expect.any(String),
      liveness: "alive",
      readiness: { tag: "Ready" },
      status: "ok",
    });
    expect(await site.get("/status")).toMatchObject({ status: 200, text: expect.stringMatching(/<html.*>ready/s) });
  });

  test("leave /status to a site that has such a page", async () => {
    site.write("status.cmark", article("All is well"));
    await site.soon("/status").toContain("All is well");
  });

  test("say that a site which cannot load is alive and not ready", async () => {
    const broken = await serveFiles({ "kitchen-sink.json": "{" }, "DEV");
    expect((await broken.get("/health/alive")).status).toBe(200);
    expect(await broken.get("/health/ready")).toMatchObject({ status: 503, json: { tag: "Ill" } });
  });
});
