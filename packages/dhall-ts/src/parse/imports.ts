import type { Anchor, Expr, ImportMode, ImportTarget } from "../syntax/expression.ts";
import { ENV_ESCAPES } from "../syntax/literals.ts";
import type { Parser } from "./parser.ts";

const IMPORT_START = /(?:\.\.?|~)?\/|https?:\/\/|[Ee][Nn][Vv]:[A-Za-z_"]|missing(?![\w/-])/y;
const ANCHOR = /\.\.?|~/y;
const PATH_COMPONENT = /\/(?:([!$-'*+\-.0-;=@-Z^-z|~]+)|"([^"/\t\r\n]+)")/y;
const ENV_NAME = /env:(?:([A-Za-z_]\w*)|"((?:[ !#-<>-[\]-~]|\\["\\abfnrtv])+)")/iy;
const HASH = /sha256:([\dA-Fa-f]{64})/y;

const URL_CHARACTER = String.raw`[\w.~!$&'*+;=:-]|%[\dA-Fa-f]{2}`;
const DOMAIN_LABEL = String.raw`[A-Za-z\d]+(?:-+[A-Za-z\d]+)*`;
const IP_LITERAL = String.raw`\[(?:[\dA-Fa-f:.]+|[Vv][\dA-Fa-f]+\.[\w.~!$&'*+;=:-]+)\]`;
const HOST = String.raw`${IP_LITERAL}|${DOMAIN_LABEL}(?:\.${DOMAIN_LABEL})*\.?`;
const AUTHORITY = String.raw`(?:(?:${URL_CHARACTER})*@)?(?:${HOST})(?::\d*)?`;
const REMOTE = new RegExp(
  String.raw`(https?)://(${AUTHORITY})(?:/((?:${URL_CHARACTER}|[@/])*))?(?:\?((?:${URL_CHARACTER}|[@/?])*))?`,
  "y",
);

export function parseImport(parser: Parser): Expr | undefined {
  if (!parser.peek(IMPORT_START)) return undefined;
  const start = parser.position;
  const target = parseTarget(parser);
  const hash = parseHash(parser);
  const mode = parser.eatKeyword("as") ? parseMode(parser) : "Code";
  return { kind: "Import", target, mode, hash, start, end: parser.position };
}

function parseTarget(parser: Parser): ImportTarget {
  if (parser.eat("missing")) return { kind: "missing" };
  if (parser.next === "h") return parseRemote(parser);
  if (parser.next.toLowerCase() === "e") return parseEnv(parser);
  const anchor = parser.take(ANCHOR) as Anchor;
  const path: string[] = [];
  for (let found = parser.match(PATH_COMPONENT); found; found = parser.match(PATH_COMPONENT)) {
    path.push(found[1] ?? found[2] ?? "");
  }
  const hint = 'a name with spaces or accents goes in quotes: ./"my file.dhall"';
  if (path.length === 0 || /[\p{L}\p{M}]/u.test(parser.next.replace(/[λ]/, ""))) parser.expected("a path", hint);
  return { kind: "file", anchor, path };
}

function parseEnv(parser: Parser): ImportTarget {
  const [, plain, quoted = ""] = parser.match(ENV_NAME) ?? parser.fail("this is no name for an environment variable");
  const unescaped = (written: string): string =>
    Object.keys(ENV_ESCAPES).find((key) => ENV_ESCAPES[key] === written) ?? "";
  return { kind: "env", name: plain ?? quoted.replace(/\\./g, unescaped) };
}

function parseRemote(parser: Parser): ImportTarget {
  const [, scheme, authority = "", path = "", query] = parser.match(REMOTE) ?? parser.fail("this is not a valid URL");
  parser.descend();
  const headers = parser.eatKeyword("using") ? parser.operand() : undefined;
  parser.ascend();
  return {
    kind: "remote",
    scheme: scheme === "http" ? scheme : "https",
    authority,
    path: path.split("/"),
    query,
    headers,
  };
}

function parseHash(parser: Parser): string | undefined {
  const before = parser.position;
  if (parser.skipSpace() && parser.peek(/sha256:\S/y)) {
    return (parser.match(HASH) ?? parser.fail("`sha256:` takes 64 hexadecimal digits"))[1]?.toLowerCase();
  }
  parser.position = before;
  return undefined;
}

function parseMode(parser: Parser): ImportMode {
  const mode = parser.peekWord();
  if (mode !== "Text" && mode !== "Location" && mode !== "Bytes") parser.expected("`Text`, `Bytes` or `Location`");
  parser.eat(mode);
  return mode;
}
