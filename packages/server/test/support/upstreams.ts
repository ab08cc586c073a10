import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import { generate } from "selfsigned";
import { atEnd } from "./sites.ts";

/** Its own authority. The first name is its subject. */
export async function makeCertificate(...names) {
  const altNames = names.map((name) => (/^[\d.]+$/.test(name) ? { type: 7, ip: name } : { type: 2, value: name }));
  const made = await generate([{ name: "commonName", value: names[0] }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames }],
  });
  return { cert: made.cert, key: made.private };
}

export function echo(request, response) {
  response.setHeader("content-type", "application/json");
  response.end(JSON.stringify({ method: request.method, url: request.url, headers: request.headers }));
}

export async function startUpstream(listener = echo, tls = undefined) {
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(() => server.close().closeAllConnections());
  return { server, port: server.address().port };
}

export type TestUpstream = Awaited<ReturnType<typeof startUpstream>>;

/** Hangs up on every connection. A closed port would do too, but another program could take it. */
export async function startDeadUpstream() {
  const upstream = await startUpstream();
  upstream.server.on("connection", (socket) => socket.resetAndDestroy());
  return upstream;
}

export function route(prefix, { port }, rewrite = { tag: "NoRewrite" }, security = "UsePlainText") {
  return { security, prefix, rewrite, hostname: "127.0.0.1", portnum: port };
}

export function routes(...contents) {
  return { tag: "SlashApiProxyList", contents };
}
