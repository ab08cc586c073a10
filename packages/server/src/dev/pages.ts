import { STATUS_CODES } from "node:http";
import { type Diagnostic, escapeHtml } from "@kitchensink/core";
import { formatDiagnostic } from "@kitchensink/engine";
import { type Body, HeldBody } from "../http/bodies.ts";

const HTML = "text/html; charset=utf-8";

export function asText(diagnostic: Diagnostic): string {
  return formatDiagnostic(diagnostic, { colour: false }).trimEnd();
}

/** The tag goes at the very end, where browsers still run it. No byte of the page moves, whatever its markup. */
export function withClient(body: Body, version: string): Body {
  if (!(body instanceof HeldBody) || body.type !== HTML) return body;
  const tag = `<script type="module" src="/dev/client/main.js" data-kitchen-sink-version="${version}"></script>\n`;
  return new HeldBody(Buffer.concat([body.bytes, Buffer.from(tag)]), HTML);
}

/** Stands in for a page that cannot be made. Being a page, it reloads when the fault is mended. */
export function errorPage(status: number, diagnostics: readonly Diagnostic[]): Body {
  const title = `${status} ${STATUS_CODES[status]}`;
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<body style="font-family: system-ui, sans-serif; margin: 2rem">
<h1>${title}</h1>
${diagnostics.map((diagnostic) => `<pre style="overflow: auto">${escapeHtml(asText(diagnostic))}</pre>`).join("\n")}
`;
  return new HeldBody(Buffer.from(html), HTML);
}
