import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { editor } from "./editor.ts";

const range = (line, from, to, lastLine = line) => ({
  start: { line, character: from },
  end: { line: lastLine, character: to },
});
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

test("answers hover, completion, definition and formatting, and ends when told to", async () => {
  const { open, ask, uriOf, connection, server } = await editor({ "my lib/c.dhall": "-- é\n{ port = 80 }" });
  await open("a.dhall", 'let c = ./"my lib"/c.dhall\r\nin {`a`="😀",p=c.port}');
  expect(await ask("hover", "a.dhall", 1, 18)).toEqual({
    range: range(1, 15, 21),
    contents: { kind: "markdown", value: "```dhall\nport : Natural\n```" },
  });
  expect(await ask("completion", "a.dhall", 1, 19)).toMatchObject([
    { label: "port", detail: "Natural", textEdit: { range: range(1, 17, 19) } },
  ]);
  expect(await ask("completion", "a.dhall", 0, 19)).toMatchObject([{ label: "c.dhall" }]);
  expect(await ask("definition", "a.dhall", 1, 18)).toEqual({ uri: uriOf("my lib/c.dhall"), range: range(1, 2, 6) });
  expect(await ask("formatting", "a.dhall")).toEqual([
    { range: range(0, 0, 22, 1), newText: 'let c = ./"my lib"/c.dhall in { a = "😀", p = c.port }\r\n' },
  ]);
  await connection.sendRequest("shutdown");
  await connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("checks a document against the unsaved text of its imports, and then against the disk again", async () => {
  const { open, change, close, diagnostics, write, connection, uriOf } = await editor({ "n.dhall": "1" });
  await open("a.dhall", "1 +\n./n.dhall");
  await open("n.dhall", "1");
  await eventually(() => diagnostics("a.dhall")).toEqual([]);
  await change("n.dhall", "True");
  await eventually(() => diagnostics("a.dhall")).toMatchObject([{ severity: 1, range: range(1, 0, 9) }]);
  await close("n.dhall");
  await eventually(() => diagnostics("a.dhall")).toEqual([]);
  write("n.dhall", "[");
  await connection.sendNotification("workspace/didChangeWatchedFiles", {
    changes: [{ uri: uriOf("n.dhall"), type: 2 }],
  });
  await eventually(() => diagnostics("a.dhall")).toMatchObject([{ message: expect.stringContaining("n.dhall:1:2") }]);
});

test.for([
  [{ trusted: true }, 1, []],
  [undefined, 0, [{ message: expect.stringContaining("offline") }]],
])("with the options %j, fetches a URL %i times", async ([options, count, expected]) => {
  let requests = 0;
  const http = createServer((_, response) => response.end(String(++requests))).listen(0, "127.0.0.1");
  onTestFinished(() => void http.close());
  await once(http, "listening");
  const { open, diagnostics } = await editor({}, options);
  await open("a.dhall", `http://127.0.0.1:${http.address().port}/n.dhall + 1`);
  await eventually(() => diagnostics("a.dhall")).toMatchObject(expected);
  expect(requests).toBe(count);
});
