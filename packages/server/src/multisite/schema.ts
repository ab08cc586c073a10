import { domainToASCII } from "node:url";
import * as v from "valibot";
import { apiSchema } from "../gateway/api-schema.ts";

const domain = v.pipe(
  v.string(),
  v.check(
    (name) => !/[/:\s]/.test(name) && domainToASCII(name) !== "",
    'this is not a host name\nhint: write it as "example.org", with no scheme or port',
  ),
  v.transform((name) => domainToASCII(name).replace(/\.$/, "")),
);

const certificate = v.variant("tag", [
  v.object({ tag: v.literal("NoCertificates") }),
  v.object({ tag: v.literal("CertificateFileSource"), contents: v.object({ pem: v.string(), key: v.string() }) }),
]);

const linkedSite = v.object({ baseURL: v.string(), siteTitle: v.string(), siteType: v.string() });

const folder = v.object({
  path: v.string(),
  metadata: v.object({
    title: v.string(),
    publishURL: v.string(),
    twitterLogin: v.nullish(v.string()),
    linkedSites: v.nullish(v.array(linkedSite)),
  }),
  dhallRoot: v.nullish(v.string()),
  execRoot: v.nullish(v.string()),
});

const service = v.object({
  domain,
  extraDomains: v.optional(v.array(domain), []),
  tls: v.optional(v.array(v.object({ sniDomains: v.nullish(v.array(domain)), certificate })), []),
  site: v.variant("tag", [
    v.object({ tag: v.literal("NoFiles") }),
    v.object({ tag: v.literal("KitchenSinkDirectorySource"), contents: folder }),
  ]),
  api: v.optional(apiSchema, { tag: "NoProxying" }),
});

function hasOwnNames(one: Service, index: number, all: Service[]): boolean {
  const taken = all.slice(0, index).flatMap(namesOf);
  return !namesOf(one).some((name) => taken.includes(name));
}

export function namesOf({ domain, extraDomains }: Service): string[] {
  return [domain, ...extraDomains];
}

/** The contents of a multisite file. */
export const multisiteSchema = v.object({
  services: v.pipe(
    v.array(service),
    v.checkItems(hasOwnNames, "an earlier site has one of this site's names\nhint: give each name to one site"),
  ),
  fallback: v.optional(
    v.variant("tag", [
      v.object({ tag: v.literal("FallbackWithOminousError") }),
      v.object({ tag: v.literal("FallbackSite"), contents: service }),
    ]),
    { tag: "FallbackWithOminousError" },
  ),
});

export type MultisiteConfig = v.InferOutput<typeof multisiteSchema>;
export type Service = v.InferOutput<typeof service>;
export type FolderSource = v.InferOutput<typeof folder>;
