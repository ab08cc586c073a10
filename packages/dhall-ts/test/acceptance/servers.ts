import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const GITHUB = "https://raw.githubusercontent.com";
const ORIGINS = {
  AllowedAll: "*",
  OnlyGithub: GITHUB,
  OnlySelf: "https://test.dhall-lang.org",
  OnlyOther: "https://example.com",
  Empty: "",
  Null: "null",
  NoCORS: undefined,
};
const CORS_DATA = `${GITHUB}/dhall-lang/dhall-lang/master/tests/import/data/cors`;
const IMPORTERS = {
  SelfImportAbsolute: "https://test.dhall-lang.org/cors/NoCORS.dhall",
  SelfImportRelative: "./NoCORS.dhall",
  TwoHopsFail: `${CORS_DATA}/OnlySelf.dhall`,
  TwoHopsSuccess: `${CORS_DATA}/OnlyGithub.dhall`,
};

const answer = (body, origin?) =>
  new Response(body, { headers: origin === undefined ? {} : { "access-control-allow-origin": origin } });
const refusal = (status) => new Response("", { status });

/** A `fetch` that answers as the servers that the suite names do, and contacts none of them. */
export function fakeServers(root: string, pathOf: (path: string) => string) {
  let requests = 0;
  const file = (path) =>
    existsSync(pathOf(join(root, path))) ? answer(readFileSync(join(root, path)), "*") : refusal(404);
  return async (url: string, init: RequestInit) => {
    const { host, pathname } = new URL(url);
    const headers = new Headers(init.headers);
    const [, owner, , , ...rest] = pathname.split("/");
    // The one file that dhall-rust has in another form than the suite: the case's expected result names HOME.
    if (owner === "Nadrieril" && rest.at(-1) === "EnvA.dhall") return answer("env:HOME as Location", "*");
    if (host === "raw.githubusercontent.com") return file(join(...(owner === "Nadrieril" ? rest.slice(1) : rest)));
    if (host === "prelude.dhall-lang.org") return file(join("Prelude", pathname));
    if (url === "https://httpbin.org/user-agent")
      return answer(`{\n  "user-agent": "${headers.get("user-agent")}"\n}\n`, "*");
    if (host !== "test.dhall-lang.org") throw new Error("no such host");
    if (pathname === "/random-string") return answer(`request ${++requests}`);
    if (pathname === "/foo" || pathname === "/bar") {
      return headers.has("test") ? answer(pathname === "/foo" ? "./bar" : "True") : refusal(403);
    }
    const name = /^\/cors\/(\w+)\.dhall$/.exec(pathname)?.[1] ?? "";
    if (name in ORIGINS) return answer("42", ORIGINS[name]);
    return name in IMPORTERS ? answer(IMPORTERS[name], "*") : refusal(404);
  };
}
