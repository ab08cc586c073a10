import type { ApiConfig, ApiRoute } from "./api-schema.ts";

export interface Upstream {
  readonly secure: boolean;
  readonly hostname: string;
  readonly port: number;
  readonly path: string;
  /** Replaces the request's `Host`. */
  readonly host?: string | undefined;
}

const UNDER_API = /^\/api(?:\/|$)/;

function routesOf(api: ApiConfig): readonly ApiRoute[] {
  if (api.tag === "NoProxying") return [];
  if (api.tag === "SlashApiProxyList") return api.contents;
  const [hostname, portnum] = api.contents;
  return [{ security: "UsePlainText", prefix: "", rewrite: { tag: "NoRewrite" }, hostname, portnum }];
}

function replacePrefix(path: string, prefix: string, replacement: string): string {
  const rest = path.slice(prefix.length);
  const joined = replacement + (replacement.endsWith("/") && rest.startsWith("/") ? rest.slice(1) : rest);
  return joined.startsWith("/") ? joined : `/${joined}`;
}

function rewritten({ prefix, rewrite }: ApiRoute, path: string): Pick<Upstream, "path" | "host"> {
  switch (rewrite.tag) {
    case "NoRewrite":
      return { path };
    case "DropPrefix":
      return { path: replacePrefix(path, prefix, "") };
    case "RewritePrefix":
      return { path: replacePrefix(path, prefix, rewrite.contents) };
    case "RewritePrefixHost":
      return { path: replacePrefix(path, prefix, rewrite.contents[0]), host: rewrite.contents[1] };
  }
}

/** Where a request goes, if anywhere. Beside files, a catch-all takes only `/api/…`, and leaves `/apiary.html` be. */
export function findUpstream(api: ApiConfig, path: string, { hasFiles }: { hasFiles: boolean }): Upstream | undefined {
  const route = routesOf(api).find(
    ({ prefix }) => path.startsWith(prefix) && (!hasFiles || !"/api".startsWith(prefix) || UNDER_API.test(path)),
  );
  if (!route) return undefined;
  return {
    secure: route.security === "UseHTTPS",
    hostname: route.hostname,
    port: route.portnum,
    ...rewritten(route, path),
  };
}
