import * as http from "node:http";
import * as https from "node:https";
import { buffer } from "node:stream/consumers";

/** Unlike `fetch`, it sends the path and the headers as they are, and decodes nothing. */
export function open(url, path, options = {}) {
  const request = (url.startsWith("https") ? https : http).request(url, { path, agent: false, ...options });
  const response = new Promise<http.IncomingMessage>((resolve, reject) => {
    request.on("response", resolve).on("error", reject);
  });
  return { request, response };
}

export async function ask(url, path, { body = undefined, ...options } = {}) {
  const { request, response } = open(url, path, options);
  request.end(body);
  const answer = await response;
  const certificate = answer.socket.getPeerCertificate?.();
  const bytes = await buffer(answer);
  const text = bytes.toString();
  const json = answer.headers["content-type"]?.includes("json") && /^[[{"]/.test(text) ? JSON.parse(text) : undefined;
  return { status: answer.statusCode, headers: answer.headers, bytes, text, json, certificate };
}
