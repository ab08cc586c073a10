import { MAIN_CONTENT_HEADER, USUAL_FORMATS } from "../base/usual-headers.ts";
import { SiteError } from "../diagnostics/site-error.ts";
import { nearest } from "../diagnostics/suggest.ts";

/** What a section's first line says. All but the name is in lower case. */
export interface Header {
  readonly namespace: string;
  readonly key: string;
  readonly format: string;
  readonly name?: string;
}

const NAMESPACES = ["base", "generator", "ext"];
const HEADER = /^=(base|generator|ext):([\w-]+)\.([\w-]+)(?:(?:\s+|(?=[[{]))(\S.*))?$/i;
const SHAPE = `a header is "=NAMESPACE:KEY.FORMAT" from column 0, such as "${MAIN_CONTENT_HEADER}"`;

const NEAR_MISSES = [
  /^=+ *(?:base|generator|ext)(?: *: *[\w-]*|[ .;/-][\w-]+\.\w+)(?:[ .:,]+[\w-]*){0,3}$/i,
  new RegExp(
    String.raw`^(?:=[\w-]*:|=|(?:base|generator|ext):)[\w-]+\.(?:${USUAL_FORMATS.join("|")})(?: [\w-]+)?$`,
    "i",
  ),
];

/** The parts of a header line, in lower case but for the name. */
export function parseHeader(line: string): Header | undefined {
  const [, namespace, key, format, name] = HEADER.exec(line.trimEnd()) ?? [];
  if (!namespace || !key || !format) return undefined;
  const header = { namespace: namespace.toLowerCase(), key: key.toLowerCase(), format: format.toLowerCase() };
  return name ? { ...header, name } : header;
}

/** The error for a line that was meant to be a header and is not one. */
export function nearMiss(line: string, offset: number): SiteError | undefined {
  const written = line.replaceAll("\u200b", "").trim();
  if (written.length > 200 || !NEAR_MISSES.some((pattern) => pattern.test(written))) return undefined;
  const [, namespace = "", rest = ""] = /^=* *([\w-]*) *: *(.*)$/.exec(written) ?? [];
  const mended = `=${nearest(namespace, NAMESPACES) ?? "base"}:${rest || written.slice(1)}`;
  const hint = parseHeader(mended) ? `did you mean "${mended}", from column 0?` : SHAPE;
  return new SiteError(`malformed section header "${written}"`, { hint, offset, length: line.length });
}
