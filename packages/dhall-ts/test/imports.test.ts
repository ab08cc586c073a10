import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { afterAll, describe, expect, test } from "vitest";
import { evaluate, load, Session } from "../dist/index.js";
import { failure, memoryHost } from "./in-memory.ts";

/** Of `42`, which the standard encodes as the CBOR array [15, 42]. */
const HASH = createHash("sha256")
  .update(Buffer.from([0x82, 0x0f, 0x18, 42]))
  .digest("hex");

test("reports what it read and what it missed, through a session too", async () => {
  const host = memoryHost({ "a.dhall": "(./local.dhall ? env:N) + ../b.dhall", "/b.dhall": "1" }, { N: "2" });
  const session = new Session();
  for (const _ of ["first", "again"]) {
    const seen = [];
    expect(
      await evaluate("./a.dhall", { host, session, onDependency: ({ kind, name }) => seen.push(`${kind} ${name}`) }),
    ).toBe(3);
    expect(seen).toEqual(["file /site/a.dhall", "file /site/local.dhall", "variable N", "file /b.dhall"]);
  }
});

test("a session does an import's work once, and sees an edit at any depth", async () => {
  const files = { "a.dhall": "Natural/fold 1000 Natural (\\(x : Natural) -> x + ./b.dhall) 0", "b.dhall": "1" };
  const options = { host: memoryHost(files), session: new Session() };
  expect(await evaluate("./a.dhall", options)).toBe(1000);
  expect(await evaluate("./a.dhall", { ...options, limits: { steps: 100 } })).toBe(1000);
  files["b.dhall"] = "2";
  expect(await evaluate("./a.dhall", options)).toBe(2000);
});

test("takes each import from the first root that has it", async () => {
  const host = memoryHost({ "a.dhall": "1", "posts/a.dhall": "10", "posts/b.dhall": "./a.dhall" });
  expect(await evaluate("[ ./a.dhall, ./b.dhall ]", { host, importRoots: ["/site", "/site/posts"] })).toEqual([1, 10]);
});

test("understands the paths of Windows", async () => {
  const host = {
    directory: "C:\\site",
    readFile: (path) => ({ "C:/site/sub/a.dhall": "../b.dhall", "C:/site/b.dhall": "1" })[path],
  };
  expect(await load("sub\\a.dhall", { host })).toBe(1);
});

test("does not let `?` recover from a host's refusal", async () => {
  const cause = new Error("outside the site");
  const error = await failure(evaluate("./a ? 1", { host: { readFile: () => Promise.reject(cause) } }));
  expect(error).toMatchObject({ kind: "import", cause });
});

test("says why each alternative failed", async () => {
  const { message } = await failure(evaluate("env:A ? ./b.dhall", { host: memoryHost() }));
  expect(message).toBe("there is no file /site/b.dhall\nthe environment variable A is not set");
});

test("reads a file alike however it was saved", async () => {
  const text = "-- café\n''\n  é\n  ''\n";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const content of [
    `\ufeff${text}`,
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    utf16,
    Buffer.from(utf16).swap16(),
  ]) {
    expect(await load("a.dhall", { host: memoryHost({ "a.dhall": Buffer.from(content) }) })).toBe("é\n");
  }
});

test("caches a hashed import, and repairs a damaged entry", async () => {
  const files = { "a.dhall": "6 * 7" };
  const host = memoryHost(files);
  host.cached.set(HASH, new Uint8Array([0xf5]));
  expect(await evaluate(`./a.dhall sha256:${HASH}`, { host })).toBe(42);
  files["a.dhall"] = "0";
  expect(await evaluate(`./a.dhall sha256:${HASH}`, { host })).toBe(42);
  expect((await failure(evaluate(`./a.dhall sha256:${HASH} ? 1`, { host: memoryHost(files) }))).message).toContain(
    "does not match its hash",
  );
});

test("reads from the cache a value whose parts repeat, or begin alike and end differently", async () => {
  const long = "é".repeat(60);
  const row = (n) => `{ a = "${long}", b = None Text, f = \\(t : Bool) -> { x = t }, n = ${n} }`;
  const file = `[ ${[1, 2, 1, 3, 2].map(row).join(", ")} ]`;
  const host = memoryHost({ "rows.dhall": file });
  const hash = /\+ (sha256:\w+)/.exec((await failure(evaluate(`./rows.dhall sha256:${HASH}`, { host }))).message)[1];
  await evaluate(`./rows.dhall ${hash}`, { host });
  const rows = await evaluate(`missing ${hash}`, { host });
  expect(rows.map(({ a, n, f }) => [a, n, f(true)])).toEqual([1, 2, 1, 3, 2].map((n) => [long, n, { x: true }]));
});

describe("remote imports", async () => {
  const requests = [];
  const servers = [0, 1].map(() =>
    createServer(({ url, headers }, response) => {
      requests.push(url);
      if (url === "/large") response.end(" ".repeat(5000));
      else if (url === "/token") response.end(JSON.stringify(headers["x-token"] ?? "none"));
      else if (url === "/here") response.writeHead(302, { location: "/token" }).end();
      else if (url === "/away") response.writeHead(302, { location: `${other}/token` }).end();
      else if (url === "/snoop") response.end("env:KEY as Text");
      else if (url === "/stalls") response.write("1");
      else response.writeHead(404).end();
    }),
  );
  const listen = (server) =>
    new Promise((done) => server.listen(0, "127.0.0.1", () => done(`http://127.0.0.1:${server.address().port}`)));
  const [origin, other] = await Promise.all(servers.map(listen));
  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
  });

  test("have a limit of size and of time", async () => {
    expect((await failure(load(`${origin}/large`, { limits: { remoteBytes: 1000 } }))).message).toContain(
      "limit of 1,000 bytes",
    );
    expect((await failure(load(`${origin}/stalls`, { limits: { remoteMilliseconds: 100 } }))).message).toContain(
      "limit of 0.1 seconds",
    );
    expect(await evaluate(`${origin}/nothing ? 1`)).toBe(1);
  });

  test("send their headers through a redirect only within the origin", async () => {
    const using = 'using (toMap { x-token = "t" })';
    expect(await evaluate(`[ ${origin}/here ${using}, ${origin}/away ${using} ]`)).toEqual(["t", "none"]);
  });

  test("cannot read a variable", async () => {
    const host = { ...memoryHost({}, { KEY: "secret" }), fetch };
    expect((await failure(load(`${origin}/snoop`, { host }))).message).toBe("a remote import cannot read env:KEY");
  });

  test("make no request when offline or mirrored", async () => {
    requests.length = 0;
    const host = { ...memoryHost({ "copy/a b": "./c", "copy/c": "3", secret: "4" }), fetch };
    const mirrors = { [`${origin}/lib`]: "copy" };
    expect((await failure(load(`${origin}/token`, { host, offline: true }))).message).toContain("while offline");
    expect(await load(`${origin}/lib/a%20b`, { host, mirrors })).toBe(3);
    expect((await failure(evaluate(`${origin}/lib/%2e%2e/secret`, { host, mirrors }))).message).toContain(
      "leads out of",
    );
    expect(requests).toEqual([]);
  });
});
