import type { Anchor, Expr, ImportMode, ImportTarget } from "../syntax/expression.ts";
import { ENV_ESCAPES } from "../syntax/literals.ts";
import { parseOperand } from "./operand.ts";
import type { Scanner } from "./scanner.ts";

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

export function parseImport(scanner: Scanner): Expr | undefined {
  if (!scanner.peek(IMPORT_START)) return undefined;
  const start = scanner.position;
  const target = parseTarget(scanner);
  const hash = parseHash(scanner);
  const mode = scanner.eatKeyword("as") ? parseMode(scanner) : "Code";
  return { kind: "Import", target, mode, hash, start, end: scanner.position };
}

function parseTarget(scanner: Scanner): ImportTarget {
  if (scanner.eat("missing")) return { kind: "missing" };
  if (scanner.next === "h") return parseRemote(scanner);
  if (scanner.next.toLowerCase() === "e") return parseEnv(scanner);
  const anchor = scanner.take(ANCHOR) as Anchor;
  const path: string[] = [];
  for (let found = scanner.match(PATH_COMPONENT); found; found = scanner.match(PATH_COMPONENT)) {
    path.push(found[1] ?? found[2] ?? "");
  }
  const hint = 'a name with spaces or accents goes in quotes: ./"my file.dhall"';
  if (path.length === 0 || /[\p{L}\p{M}]/u.test(scanner.next.replace(/[λ]/, ""))) scanner.expected("a path", hint);
  return { kind: "file", anchor, path };
}

function parseEnv(scanner: Scanner): ImportTarget {
  const [, plain, quoted = ""] = scanner.match(ENV_NAME) ?? scanner.fail("this is no name for an environment variable");
  const unescaped = (written: string): string =>
    Object.keys(ENV_ESCAPES).find((key) => ENV_ESCAPES[key] === written) ?? "";
  return { kind: "env", name: plain ?? quoted.replace(/\\./g, unescaped) };
}

function parseRemote(scanner: Scanner): ImportTarget {
  const [, scheme, authority = "", path = "", query] = scanner.match(REMOTE) ?? scanner.fail("this is not a valid URL");
  scanner.descend();
  const headers = scanner.eatKeyword("using") ? parseOperand(scanner) : undefined;
  scanner.ascend();
  return {
    kind: "remote",
    scheme: scheme === "http" ? scheme : "https",
    authority,
    path: path.split("/"),
    query,
    headers,
  };
}

function parseHash(scanner: Scanner): string | undefined {
  const before = scanner.position;
  if (scanner.skipSpace() && scanner.peek(/sha256:\S/y)) {
    return (scanner.match(HASH) ?? scanner.fail("`sha256:` takes 64 hexadecimal digits"))[1]?.toLowerCase();
  }
  scanner.position = before;
  return undefined;
}

function parseMode(scanner: Scanner): ImportMode {
  const mode = scanner.peekWord();
  if (mode !== "Text" && mode !== "Location" && mode !== "Bytes") scanner.expected("`Text`, `Bytes` or `Location`");
  scanner.eat(mode);
  return mode;
}
