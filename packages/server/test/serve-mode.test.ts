import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { open } from "./support/client.ts";
import {
  article,
  BROKEN_ARTICLE,
  generator,
  makeFolder,
  type ServedSite,
  serveFiles,
  serveFolder,
} from "./support/sites.ts";

const VIDEO = randomBytes(3_000_000);
const TABLE = "a,b\n".repeat(500_000);
let site: ServedSite;

beforeAll(async () => {
  const folder = makeFolder({
    "kitchen-sink.json": { title: "T" },
    "post.cmark": article("Some words."),
    "draft.cmark": article("Secret", { publicationStatus: "Draft" }),
    "broken.cmark": BROKEN_ARTICLE,
    "100% done.cmark": article("Percent"),
    "cafe\u0301.cmark": article("Accent"),
    "guide/index.cmark": article("Guide"),
    "film.mp4": VIDEO,
    "song.ogg": "0123456789",
    "table.csv": TABLE,
    "PHOTO.JPG": "photo",
    CNAME: "example.org\n",
    ".env": "SECRET=1",
    "../outside.txt": "outside",
  });
  const trace = JSON.stringify(folder.path("../trace"));
  const slow = `printf + >> ${trace}; sleep 0.4; printf %s - >> ${trace}`;
  const generators = [
    generator("now", "echo $$"),
    generator("fails", "echo private detail >&2; exit 3"),
    generator("hangs", "sleep 600"),
    ...[1, 2, 3, 4, 5, 6].map((n) => generator(`slow${n}`, slow)),
  ];
  folder.write("gen.cmark", article("Generators") + generators.join(""));
  site = await serveFolder(folder, "SERVE", { site: { commandSeconds: 2 } });
});

describe("targets", () => {
  test.each([
    ["/post.html", "text/html; charset=utf-8"],
    ["/json/paths.json", "application/json"],
    ["/text/post.cmark.text", "text/plain; charset=utf-8"],
    ["/videos/film.mp4", "video/mp4"],
    ["/audios/song.ogg", "audio/ogg"],
    ["/images/PHOTO.JPG", "image/jpeg"],
    ["/CNAME", "text/plain; charset=utf-8"],
  ])("%s is %s, and HEAD gives its length", async (path, type) => {
    const [whole, head] = [await site.get(path), await site.get(path, { method: "HEAD" })];
    expect(whole).toMatchObject({ status: 200, headers: { "content-type": type } });
    expect(head).toMatchObject({ status: 200, text: "", headers: { "content-length": `${whole.bytes.length}` } });
  });

  test.each([
    ["/100%25%20done.html", "Percent"],
    ["/caf%C3%A9.html", "Accent"],
    ["/caf%c3%a9.html", "Accent"],
    ["/cafe%CC%81.html", "Accent"],
    ["/guide/", "Guide"],
    ["/guide/index.html", "Guide"],
    ["/post", "Some words."],
    ["/post.html?x=%", "Some words."],
  ])("finds %s", async (path, words) => {
    expect(await site.get(path)).toMatchObject({ status: 200, text: expect.stringContaining(words) });
  });

  test("sends a folder's name to the folder", async () => {
    expect(await site.get("/guide?a=1")).toMatchObject({ status: 302, headers: { location: "/guide/?a=1" } });
  });

  test.each(["/nothing", "/draft.html", "/post.cmark", "/kitchen-sink.json", "/.env", "//guide", "/dev/targets"])(
    "answers %s with the site's 404 page",
    async (path) => {
      expect(await site.get(path)).toMatchObject({ status: 404, text: (await site.get("/404.html")).text });
    },
  );

  test.each(["/%", "/%E9", "/a%00b", "/../outside.txt", "/%2e%2e/outside.txt", "/a/..%2f..%2foutside.txt", "/..\\x"])(
    "refuses %s as malformed",
    async (path) => expect((await site.get(path)).status).toBe(400),
  );

  test("takes no other method, and has no /dev", async () => {
    expect(await site.post("/dev/produce")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
    expect((await site.get("/post.html")).text).not.toContain("/dev/");
  });

  test("answers a request that offers HTTP/2", async () => {
    const headers = { connection: "Upgrade", upgrade: "h2c" };
    expect((await site.get("/post.html", { headers })).text).toContain("Some words.");
  });
});

describe("transfer", () => {
  test.each(["/post.html", "/videos/film.mp4"])("%s is not sent again for its ETag", async (path) => {
    const { etag } = (await site.get(path)).headers;
    const withTags = (tags) => site.get(path, { headers: { "if-none-match": tags } });
    expect(await withTags(`"other", W/${etag}`)).toMatchObject({ status: 304, text: "" });
    expect((await withTags('"other"')).status).toBe(200);
  });

  test.each(["/post.html", "/videos/film.mp4"])("%s is refused to an If-Match with another tag", async (path) => {
    const { etag } = (await site.get(path)).headers;
    const ifMatch = (tags) => site.get(path, { headers: { "if-match": tags, range: "bytes=0-1" } });
    for (const tags of ['"other"', `W/${etag}`]) expect(await ifMatch(tags)).toMatchObject({ status: 412, text: "" });
    for (const tags of [`"other", ${etag}`, "*"]) expect((await ifMatch(tags)).status).toBe(206);
  });

  test.each([
    ["/post.html", "gzip, br", "br", brotliDecompressSync],
    ["/post.html", "br;q=0, gzip", "gzip", gunzipSync],
    ["/raw/table.csv", "gzip", "gzip", gunzipSync],
  ])("compresses %s for %s", async (path, accepted, encoding, decode) => {
    const [plain, packed] = [await site.get(path), await site.get(path, { headers: { "accept-encoding": accepted } })];
    expect(packed.headers).toMatchObject({ "content-encoding": encoding, vary: "Accept-Encoding" });
    expect(packed.headers.etag).not.toBe(plain.headers.etag);
    expect(decode(packed.bytes).equals(plain.bytes)).toBe(true);
  });

  test("leaves media uncompressed", async () => {
    const { bytes } = await site.get("/videos/film.mp4", { headers: { "accept-encoding": "gzip" } });
    expect(bytes.equals(VIDEO)).toBe(true);
  });

  test.each([
    ["bytes=2-4", 206, "234", "bytes 2-4/10"],
    ["bytes=7-", 206, "789", "bytes 7-9/10"],
    ["bytes=-2", 206, "89", "bytes 8-9/10"],
    ["bytes=8-99", 206, "89", "bytes 8-9/10"],
    ["bytes=10-", 416, "", "bytes */10"],
    ["bytes=-0", 416, "", "bytes */10"],
    ["bytes=4-2", 200, "0123456789", undefined],
    ["bytes=0-1,4-5", 200, "0123456789", undefined],
  ])("answers the range %s", async (range, status, text, contentRange) => {
    const answer = await site.get("/audios/song.ogg", { headers: { range } });
    expect([answer.status, answer.text, answer.headers["content-range"]]).toEqual([status, text, contentRange]);
  });

  test("streams a range of a large file, unless the file has changed", async () => {
    const range = "bytes=2000000-2000009";
    const part = await site.get("/videos/film.mp4", { headers: { range } });
    expect(part.bytes).toEqual(VIDEO.subarray(2_000_000, 2_000_010));
    expect((await site.get("/videos/film.mp4", { headers: { range, "if-range": '"old"' } })).status).toBe(200);
  });
});

describe("generators", () => {
  const output = (name) => site.get(`/gen/out/gen.cmark__${name}`);

  test("run at each request", async () => {
    const [first, second] = [await output("now"), await output("now")];
    expect([first.status, second.status]).toEqual([200, 200]);
    expect(second.text).not.toBe(first.text);
  });

  test("run four at a time, and once for simultaneous requests", async () => {
    await Promise.all([1, 1, 1, 2, 3, 4, 5, 6].map((n) => output(`slow${n}`)));
    let running = 0;
    const counts = [...readFileSync(site.path("../trace"), "utf8")].map((mark) =>
      mark === "+" ? ++running : --running,
    );
    expect(counts).toHaveLength(12);
    expect(Math.max(...counts)).toBeLessThanOrEqual(4);
  });

  test("that fail or hang give 500, and tell only the log why", async () => {
    for (const answer of await Promise.all([output("fails"), output("hangs")])) {
      expect(answer).toMatchObject({ status: 500, text: "500 Internal Server Error\n" });
    }
    expect(site.log.join("\n")).toContain("private detail");
  });
});

describe("operation", () => {
  test("reports a broken file in its health and its log", async () => {
    expect(await site.get("/health")).toMatchObject({ status: 200, json: { status: "degraded" } });
    expect(site.log.join("\n")).toContain("broken.cmark:2:");
  });

  test("logs each request, without its query", async () => {
    await site.get("/logged?token=1");
    await expect
      .poll(() => site.log.at(-1))
      .toMatch(/^\d{4}-\S+Z 127\.0\.0\.1 127\.0\.0\.1:\d+ GET \/logged 404 \d+ms$/);
  });

  test("has each metric, and labels only targets", async () => {
    await Promise.all([site.get("/json/filecounts.json"), site.get("/no-such-target")]);
    const { text } = await site.get("/metrics");
    const names = `targets_requests targets_sizes targets_number ontheflybuild_time single_build_time fullbuild_time
      publish_time reloads forceReloads watches rebuilds publishes commands`;
    for (const name of names.split(/\s+/)) expect(text).toContain(`# TYPE ks_${name} `);
    expect(text).toContain('ks_targets_requests{status="200",path="/json/filecounts.json"} 1\n');
    expect(text).toContain('ks_targets_sizes{path="/videos/film.mp4"} 3000000\n');
    expect(text).not.toContain("no-such-target");
  });

  test("names a port that is busy", async () => {
    const httpPort = Number(new URL(site.url).port);
    await expect(serveFiles({}, "SERVE", { httpPort })).rejects.toThrow(`port ${httpPort} is already in use`);
  });

  test("does not start with a broken configuration", async () => {
    await expect(serveFiles({ "kitchen-sink.json": "{" }, "SERVE")).rejects.toThrow("cannot be served");
  });

  test("serves under a base path, and finishes open requests at a shutdown", async () => {
    const folder = makeFolder({ "kitchen-sink.json": { publishURL: "https://example.org/blog/" } });
    const started = folder.path("../started");
    const script = `touch "${started}"; sleep 0.3; echo whole`;
    folder.write(
      "a.cmark",
      article("Words") + generator("out", script) + generator("large", "head -c 20000000 /dev/zero"),
    );
    const { get, server, url } = await serveFolder(folder, "SERVE");
    expect((await get("/blog/a.html")).status).toBe(200);
    expect((await get("/a.html")).status).toBe(404);
    for (const path of ["/", "/blog"]) expect((await get(path)).headers.location).toBe("/blog/");

    const { request, response } = open(url, "/blog/gen/out/a.cmark__large");
    request.end();
    const unread = await response;
    const answer = get("/blog/gen/out/a.cmark__out");
    await expect.poll(() => existsSync(started), { timeout: 30_000 }).toBe(true);
    const closed = server.close();
    expect(await answer).toMatchObject({ status: 200, text: "whole\n" });
    expect((await buffer(unread)).length).toBe(20_000_000);
    await closed;
  });
});
