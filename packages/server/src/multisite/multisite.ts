import { withGateway } from "../gateway/gateway.ts";
import { findUpstream } from "../gateway/routes.ts";
import { answerProbe, PROBES } from "../health.ts";
import { givenCertificate } from "../http/certificates.ts";
import { type Handler, listen } from "../http/listen.ts";
import { replyPlainly } from "../http/plain-reply.ts";
import { hostName } from "../http/request-path.ts";
import { createLog, logWhenAnswered } from "../log.ts";
import type { ListenOptions, RunningServer, SiteDescription } from "../options.ts";
import type { HostedSite } from "../site/hosted-site.ts";
import { answerForSite, hostSite } from "../site-server.ts";
import { byHostName } from "./host-names.ts";
import { type FolderSource, type MultisiteConfig, namesOf, type Service } from "./schema.ts";
import { tlsByName } from "./sni.ts";

/** One site of a multisite file. */
export interface SiteFolder {
  readonly srcDir: string;
  /** Keys to lay over the site's own configuration. */
  readonly overrides: Readonly<Record<string, unknown>>;
}

export interface MultisiteOptions extends ListenOptions {
  /** As `multisiteSchema` gives it. */
  readonly config: MultisiteConfig;
  describeSite(folder: SiteFolder): SiteDescription;
}

/** A load balancer asks by address, so its check lands here. */
const NO_SUCH_SITE: Handler = {
  request(request, response, path) {
    if (path === "/health" || PROBES.has(path)) answerProbe(request, response, path, "ok");
    else replyPlainly(response, 404, "No site is served under this name.");
  },
  webSocket: () => false,
};

function siteFolder({ path, metadata, dhallRoot, execRoot }: FolderSource): SiteFolder {
  const given = Object.entries({ ...metadata, dhallRoot, execRoot });
  return { srcDir: path, overrides: Object.fromEntries(given.filter(([, value]) => value != null)) };
}

/** Serves several sites in SERVE mode, each in its own thread. It resolves once each has loaded or failed. */
export async function multisite(options: MultisiteOptions): Promise<RunningServer> {
  const { config, describeSite, proxyingTimeout } = options;
  const log = createLog(options);
  const sites: HostedSite[] = [];

  const handlerFor = ({ domain, site: source, api }: Service): Handler => {
    const hasFiles = source.tag !== "NoFiles";
    let answer: Handler["request"] = (_request, response) => replyPlainly(response, 404);
    if (hasFiles) {
      const context = hostSite(describeSite(siteFolder(source.contents)), "SERVE", log, domain);
      sites.push(context.site);
      answer = answerForSite(context, { presentation: { compress: true } });
    }
    return withGateway((path) => findUpstream(api, path, { hasFiles }), answer, { log, proxyingTimeout });
  };

  const handlers = new Map<string, Handler>();
  for (const service of config.services) {
    const handler = handlerFor(service);
    for (const name of namesOf(service)) handlers.set(name, handler);
  }
  const fallback = config.fallback.tag === "FallbackSite" ? config.fallback.contents : undefined;
  const otherwise = fallback ? handlerFor(fallback) : NO_SUCH_SITE;
  const choose = (host: string | undefined): Handler => byHostName(handlers, hostName(host)) ?? otherwise;

  const wantsTls = options.httpsPort !== undefined;
  const server = await listen(
    {
      request: (request, ...rest) => choose(request.headers.host).request(request, ...rest),
      webSocket: (request, ...rest) => choose(request.headers.host).webSocket(request, ...rest),
    },
    {
      ...options,
      tls: wantsTls ? await tlsByName(config.services, fallback, await givenCertificate(options), log) : undefined,
      onRequest: (request, response) => logWhenAnswered(log, request, response),
    },
  );
  await Promise.all(sites.map((site) => site.restart()));
  for (const url of server.urls)
    log.line(`Serving ${config.services.map(({ domain }) => domain).join(", ")} at ${url}/`);
  return {
    urls: server.urls,
    async close() {
      await server.close();
      await Promise.all(sites.map((site) => site.close()));
    },
  };
}
