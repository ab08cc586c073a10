import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { COMMAND } from "../command.ts";
import { POST } from "../serve/edit-post.ts";

/** Types one more letter of a broken link, and times how long its error takes to come. */
type Typist = (place: "prose" | "heading") => Promise<number>;

/** Lends `use` a typist, for as long as a language server runs on the corpus. */
export async function withTypist<Result>(corpus: string, use: (type: Typist) => Promise<Result>): Promise<Result> {
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], {
    cwd: corpus,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const file = join(corpus, "kitchensink", `${POST}.cmark`);
  const [uri, original] = [pathToFileURL(file).href, readFileSync(file, "utf8")];
  const links = { prose: "/gone", heading: "/lost" };
  let link = "";
  let version = 0;
  let onError = (): void => {};
  connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }: PublishDiagnosticsParams) => {
    if (diagnostics.some(({ message }) => String(message).includes(`"${link}"`))) onError();
  });
  connection.listen();

  async function timed(place: keyof typeof links, send: (text: string) => Promise<void>): Promise<number> {
    links[place] += "x";
    link = links[place];
    version++;
    const start = performance.now();
    const reported = new Promise<void>((resolve) => {
      onError = resolve;
    });
    await send(`${original}\n[A link](${links.prose})\n\n## [${links.heading}](${links.heading})\n`);
    await Promise.race([reported, exited.then(() => Promise.reject(new Error("the language server ended")))]);
    return performance.now() - start;
  }
  try {
    const rootUri = pathToFileURL(corpus).href;
    await connection.sendRequest("initialize", {
      processId: null,
      rootUri,
      capabilities: {},
      initializationOptions: { trusted: true },
    });
    const startUp = await timed("prose", (text) =>
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "markdown", version, text },
      }),
    );
    console.log(`  kitchen-sink lsp: first diagnostics after ${(startUp / 1000).toFixed(1)} s`);
    return await use((place) =>
      timed(place, (text) =>
        connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }),
      ),
    );
  } finally {
    connection.dispose();
    server.kill();
    await exited;
  }
}
