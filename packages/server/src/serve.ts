import { SiteError } from "@kitchensink/core";
import { devFeatures } from "./dev/dev-features.ts";
import { createGuard, isLoopback, underOwnNames } from "./dev/guard.ts";
import { withGateway } from "./gateway/gateway.ts";
import { findUpstream, type Upstream } from "./gateway/routes.ts";
import { givenCertificate } from "./http/certificates.ts";
import { type Handler, listen } from "./http/listen.ts";
import { createLog, logWhenAnswered } from "./log.ts";
import type { RunningServer, ServeOptions } from "./options.ts";
import { answerForSite, hostSite } from "./site-server.ts";

const SLOW_LOAD_MILLISECONDS = 2000;

/** Serves one site. It resolves once the site is loaded, and throws a `SiteError` where it cannot start. */
export async function serve(options: ServeOptions): Promise<RunningServer> {
  const { mode, host, proxyingTimeout } = options;
  const log = createLog(options);
  const certificate = await givenCertificate(options);
  const context = hostSite(options.site, mode, log);
  const { site } = context;
  const stopping = new AbortController();
  const guard = mode === "DEV" ? createGuard(options, certificate) : undefined;
  const features = guard
    ? devFeatures({ ...context, guard, stopping: stopping.signal })
    : { presentation: { compress: true } };
  const route = (path: string): Upstream | undefined =>
    site.state.settings && findUpstream(site.state.settings.api, path, { hasFiles: true });
  const ready = withGateway(route, answerForSite(context, features), { log, proxyingTimeout });

  // The port is taken first, so that a busy one is reported at once. Early requests wait for the site, but for probes.
  let loading: Promise<void> | undefined;
  const handler: Handler = {
    ...ready,
    request(request, response, path) {
      if (loading && !path.startsWith("/health/")) void loading.then(() => ready.request(request, response, path));
      else ready.request(request, response, path);
    },
  };
  const server = await listen(guard ? underOwnNames(guard, handler) : handler, {
    ...options,
    tls: certificate && { cert: certificate.cert, key: certificate.key },
    onRequest: mode === "SERVE" ? (request, response) => logWhenAnswered(log, request, response) : undefined,
  });
  const close = async (): Promise<void> => {
    stopping.abort();
    await server.close();
    await site.close();
  };
  loading = site.restart();
  const announcement = setTimeout(
    () => log.line(`Listening at ${server.urls.join(" and ")} while the site loads`),
    SLOW_LOAD_MILLISECONDS,
  );
  await loading;
  clearTimeout(announcement);
  loading = undefined;

  if (mode === "SERVE" && !site.state.settings) {
    await close();
    throw new SiteError("the site cannot be served", { hint: "mend the errors above" });
  }
  for (const url of server.urls) log.line(`Serving at ${url}${site.state.basePath}/ in ${mode} mode`);
  if (mode === "DEV" && host !== undefined && !isLoopback(host)) {
    const message = `whoever can reach ${host} can read the drafts and run the site's commands`;
    log.diagnostics([{ severity: "warning", message, hint: "use --servMode SERVE for visitors" }]);
  }
  return { urls: server.urls, close };
}
