import { existsSync, readFileSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { article, generator, makeFolder, type ServedSite, serveFiles, serveFolder } from "./support/sites.ts";
import { route, routes, startUpstream } from "./support/upstreams.ts";

let site: ServedSite;

beforeAll(async () => {
  const folder = makeFolder({
    "post.cmark": article("Words") + generator("fails", "echo private detail >&2; exit 3"),
    "leaving.cmark": article("Leaving"),
    "draft.cmark": article("Unfinished", { publicationStatus: "Draft" }),
    "dev/notes.cmark": article("Notes on development"),
  });
  const script = (name, body, mode = 0o755) => {
    folder.write(`../${name}`, `#!/bin/sh\n${body}\n`, { mode });
    return { display: name, handle: name, exe: folder.path(`../${name}`) };
  };
  folder.write("kitchen-sink.json", {
    publishScript: script("publish", "echo published").exe,
    commands: [
      script("touch", `touch "${folder.path("../touched")}"`),
      script("fail", "echo sorry >&2; exit 2"),
      script("plain", "true", 0o644),
      { display: "absent", handle: "absent", exe: folder.path("../absent") },
    ],
  });
  site = await serveFolder(folder, "DEV");
});

test("lists the targets, drafts too, and the commands", async () => {
  expect((await site.get("/dev/targets")).json).toEqual(expect.arrayContaining(["/post.html", "/draft.html"]));
  expect((await site.get("/dev/commands")).json[0]).toEqual({
    display: "touch",
    handle: "touch",
    exe: site.path("../touch"),
  });
});

test("serves the site's own pages under /dev/", async () => {
  expect((await site.get("/dev/notes.html")).text).toContain("Notes on development");
});

test("gives a script's output, or why it failed", async () => {
  expect(await site.post("/dev/publish")).toMatchObject({ status: 200, json: "published\n" });
  const run = (handle) => site.post(`/dev/command?handle=${handle}`);
  expect(await run("fail")).toMatchObject({ status: 500, json: expect.stringMatching(/^sorry\n.*status 2/) });
  expect((await run("plain")).json).toContain("is not executable");
  expect((await run("absent")).json).toContain("there is no program");
  expect((await run("unknown")).status).toBe(404);
});

test("an untrusted site has no scripts and no gateway", async () => {
  const api = routes(route("/api", await startUpstream()));
  const files = { "kitchen-sink.json": { api, publishScript: site.path("../publish") } };
  const { get, post } = await serveFiles(files, "DEV", { site: { untrusted: true } });
  expect([(await get("/")).status, (await get("/api/a")).status, (await post("/dev/publish")).status]).toEqual([
    200, 404, 404,
  ]);
});

describe("the guard", () => {
  test.each([
    { origin: "https://other.example" },
    { origin: "null" },
    { origin: "http://127.0.0.1" },
    { host: "other.example" },
    { host: "other.example", origin: "http://other.example" },
    { host: "localhost.other.example" },
    { "sec-fetch-site": "cross-site" },
  ])("refuses %o", async (headers) => {
    expect((await site.post("/dev/command?handle=touch", { headers })).status).toBe(403);
    await site.post("/%64ev/command?handle=touch", { headers });
    expect((await site.get("/dev/commands", { headers })).status).toBe(403);
    expect((await site.get("/gen/out/post.cmark__fails", { headers })).text).not.toContain("private detail");
    expect(existsSync(site.path("../touched"))).toBe(false);
  });

  test("lets the owner's pages through, by POST only", async () => {
    const headers = { host: "localhost:1234", origin: "http://localhost:1234", "sec-fetch-site": "same-origin" };
    await site.get("/dev/command?handle=touch", { headers });
    expect(existsSync(site.path("../touched"))).toBe(false);
    expect((await site.post("/dev/command?handle=touch", { headers })).status).toBe(200);
    expect(existsSync(site.path("../touched"))).toBe(true);
    expect((await site.get("/gen/out/post.cmark__fails", { headers })).text).toContain("private detail");
  });
});

test("produces the site with no draft and no toolbar", async () => {
  expect(await site.post("/dev/produce")).toMatchObject({
    status: 500,
    json: expect.stringContaining("private detail"),
  });
  site.write("post.cmark", article("Mended"));
  await site.soon("/post.html").toContain("Mended");
  expect(await site.post("/dev/produce")).toMatchObject({
    status: 200,
    json: expect.stringMatching(/Produced \d+ targets/),
  });
  const written = readFileSync(site.path("www/post.html"), "utf8");
  expect(written).toContain("Mended");
  expect(written).not.toContain("/dev/client");
  expect(existsSync(site.path("www/draft.html"))).toBe(false);
});

test("/dev/watch answers a stranger at once, and others after the next reload", async () => {
  const [id, verdict] = (await site.get("/dev/watch?pathname=/post.html")).json;
  expect(verdict).toBe("Respawned");
  const polls = ["/", "/leaving.html"].map((path) => site.get(`/dev/watch?server-id=${id}&pathname=${path}`));
  await site.soon("/metrics").toContain('ks_watches{status="matching"} 2');
  rmSync(site.path("leaving.cmark"));
  expect((await Promise.all(polls)).map(({ json }) => json)).toEqual([
    [id, "Reloaded"],
    [id, "Disappeared"],
  ]);
});

test("/dev/reload loads the site again, and a shutdown does not wait for a poll", async () => {
  const [id] = (await site.get("/dev/watch")).json;
  const poll = () => site.get(`/dev/watch?server-id=${id}&pathname=/post.html`);
  const first = poll();
  await site.soon("/metrics").toContain('ks_watches{status="matching"} 3');
  expect((await site.post("/dev/reload")).json).toBe("ForceReloaded");
  expect((await first).json).toEqual([id, "Reloaded"]);

  const second = poll();
  await site.soon("/metrics").toContain('ks_watches{status="matching"} 4');
  await site.server.close();
  expect((await second).status).toBe(503);
});
