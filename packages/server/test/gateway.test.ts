import { once } from "node:events";
import { globalAgent } from "node:https";
import { beforeAll, describe, expect, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { findUpstream } from "../src/gateway/routes.ts";
import { open } from "./support/client.ts";
import { article, type ServedSite, serveFiles } from "./support/sites.ts";
import {
  echo,
  makeCertificate,
  route,
  routes,
  startDeadUpstream,
  startUpstream,
  type TestUpstream,
} from "./support/upstreams.ts";

const TIMEOUT_MILLISECONDS = 1000;
let site: ServedSite;
let silent: TestUpstream;

beforeAll(async () => {
  const [trusted, misnamed, unknown] = await Promise.all(
    ["127.0.0.1", "inner.example", "127.0.0.1"].map((name) => makeCertificate(name)),
  );
  globalAgent.options.ca = [trusted.cert, misnamed.cert];
  const [plain, secure] = [await startUpstream(), await startUpstream(echo, trusted)];
  for (const { server } of [plain, secure]) {
    new WebSocketServer({ server }).on("connection", (socket, { url, headers }) => {
      socket.on("message", (text) => socket.send(`${text} ${url} ${headers["x-forwarded-for"]}`));
    });
  }
  const streaming = await startUpstream((request, response) => {
    response.writeHead(201, { "set-cookie": ["a=1", "b=2"] }).flushHeaders();
    request.pipe(response);
  });
  const named = await startUpstream(echo, misnamed);
  silent = await startUpstream(() => {});
  const api = routes(
    route("/api/drop", plain, { tag: "DropPrefix" }),
    route("/api/old/", plain, { tag: "RewritePrefix", contents: "/v2/" }),
    route("/api/host", plain, { tag: "RewritePrefixHost", contents: ["/v3", "inner.example"] }),
    route("/api/tls", secure, undefined, "UseHTTPS"),
    route("/api/named", named, { tag: "RewritePrefixHost", contents: ["/", "inner.example"] }, "UseHTTPS"),
    route("/api/misnamed", named, undefined, "UseHTTPS"),
    route("/api/unknown", await startUpstream(echo, unknown), undefined, "UseHTTPS"),
    route("/api/stream", streaming),
    route("/api/silent", silent),
    route("/api/dead", await startDeadUpstream()),
    route("/app", plain),
    route("/", plain),
  );
  const files = { "kitchen-sink.json": { api }, "apiary.cmark": article("Bees") };
  site = await serveFiles(files, "SERVE", { proxyingTimeout: TIMEOUT_MILLISECONDS * 1000 });
});

describe("routes", () => {
  test.each([
    ["/api/other?q=a%20b", "/api/other?q=a%20b"],
    ["/api/drop/a%2Fb?q", "/a%2Fb?q"],
    ["/api/drop", "/"],
    ["/api/old/a", "/v2/a"],
    ["/api/host/a", "/v3/a"],
    ["/api/tls/a", "/api/tls/a"],
    ["/api/named/a", "/a"],
    ["/app/a", "/app/a"],
  ])("%s reaches its upstream as %s", async (path, url) => {
    expect((await site.get(path, { method: "DELETE" })).json).toMatchObject({ method: "DELETE", url });
  });

  test("a catch-all leaves the site's pages alone", async () => {
    expect((await site.get("/apiary.html")).text).toContain("Bees");
  });

  test("SlashApiProxy takes /api, or every path where there are no files", () => {
    const api = { tag: "SlashApiProxy", contents: ["127.0.0.1", 3000] };
    expect(findUpstream(api, "/api/a", { hasFiles: true })).toMatchObject({ port: 3000, path: "/api/a" });
    expect(findUpstream(api, "/api.html", { hasFiles: true })).toBeUndefined();
    expect(findUpstream(api, "/a", { hasFiles: false })).toMatchObject({ path: "/a" });
  });

  test.each(["/api/old/../a", "/api/drop../a"])("%s does not leave its prefix", async (path) => {
    expect((await site.get(path)).status).toBe(400);
  });
});

test("tells the upstream who asked, whatever the visitor claims", async () => {
  const claimed = { "x-forwarded-for": "192.0.2.1", "x-forwarded-proto": "https", "x-forwarded-host": "other.example" };
  const sent = { ...claimed, host: "site.example", connection: "x-hop", "x-hop": "1" };
  const { headers } = (await site.get("/api/a", { headers: sent })).json;
  expect(headers).toMatchObject({
    host: "site.example",
    "x-forwarded-for": "192.0.2.1, 127.0.0.1",
    "x-forwarded-host": "site.example",
    "x-forwarded-port": new URL(site.url).port,
    "x-forwarded-proto": "http",
  });
  expect(headers).not.toHaveProperty("x-hop");
  expect((await site.get("/api/host", { headers: sent })).json.headers.host).toBe("inner.example");
});

test.each(["/api/dead", "/api/unknown", "/api/misnamed"])("%s gives 502", async (path) => {
  expect((await site.get(path, { headers: { host: "inner.example" } })).status).toBe(502);
});

test("lets go of the upstream when the visitor leaves", async () => {
  const { request, response } = open(site.url, "/api/silent");
  response.catch(() => {});
  request.end();
  const [{ socket }] = await once(silent.server, "request");
  request.destroy();
  await once(socket, "close");
  expect(site.log.join("\n")).not.toContain("no answer in");
});

describe.concurrent("over time", () => {
  const connect = (path) => new WebSocket(site.url.replace("http", "ws") + path);
  const outlastTimeout = () => new Promise((resolve) => setTimeout(resolve, TIMEOUT_MILLISECONDS * 1.2));

  test("a silent upstream gives 504", async () => {
    expect((await site.get("/api/silent")).status).toBe(504);
  });

  test("bodies stream both ways, with pauses longer than the time limit", async () => {
    const { request, response } = open(site.url, "/api/stream", { method: "POST" });
    request.write("one");
    const answer = await response;
    expect(answer).toMatchObject({ statusCode: 201, headers: { "set-cookie": ["a=1", "b=2"] } });
    expect(`${await once(answer, "data")}`).toBe("one");
    await outlastTimeout();
    request.end("two");
    expect(`${await once(answer, "data")}`).toBe("two");
  });

  test.each([
    ["/api/drop/chat?room=1", "/chat?room=1"],
    ["/api/tls/chat", "/api/tls/chat"],
  ])("a WebSocket to %s stays open", async (path, url) => {
    const socket = connect(path);
    await once(socket, "open");
    await outlastTimeout();
    socket.send("hello");
    expect(`${(await once(socket, "message"))[0]}`).toBe(`hello ${url} 127.0.0.1`);
  });

  test.each([
    ["/api/dead", 502],
    ["/api/silent", 504],
    ["/nothing", 404],
  ])("a WebSocket to %s gets %i", async (path, status) => {
    await expect(once(connect(path), "open")).rejects.toThrow(`Unexpected server response: ${status}`);
  });
});
