import { validate } from "@kitchensink/core";
import { beforeAll, expect, test } from "vitest";
import { multisite, multisiteSchema } from "../dist/index.js";
import { ask } from "./support/client.ts";
import { article, atEnd, describeSite, makeFolder, serveFolder } from "./support/sites.ts";
import { makeCertificate, route, routes, startUpstream, type TestUpstream } from "./support/upstreams.ts";

const folder = makeFolder({
  "one/a.cmark": article("The first site"),
  "two/a.cmark": article("The second site"),
  "two/kitchen-sink.json": "{",
});
const log = [];
const ca = [];
let plainUrl: string;
let secureUrl: string;
let upstream: TestUpstream;

async function certificateFiles(...names) {
  const { cert, key } = await makeCertificate(...names);
  const [pemFile, keyFile] = [`${names[0]}.pem`, `${names[0]}.key`];
  folder.write(pemFile, cert);
  folder.write(keyFile, key);
  ca.push(cert);
  return { pem: folder.path(pemFile), key: folder.path(keyFile) };
}

const tlsFrom = (contents, sniDomains = null) => ({
  sniDomains,
  certificate: { tag: "CertificateFileSource", contents },
});

function files(name) {
  const metadata = { title: `Title of ${name}`, publishURL: `https://${name}.example`, twitterLogin: null };
  return { tag: "KitchenSinkDirectorySource", contents: { path: folder.path(name), metadata } };
}

async function start(data) {
  const config = await validate(multisiteSchema, data);
  const server = await multisite({ config, describeSite, httpPort: 0, httpsPort: 0, log: (entry) => log.push(entry) });
  atEnd(server.close);
  return server.urls;
}

const get = (host, path = "/a.html") => ask(plainUrl, path, { headers: { host } });
const getSecurely = (host, path, url = secureUrl) => ask(url, path, { headers: { host }, servername: host, ca });

beforeAll(async () => {
  upstream = await startUpstream();
  [plainUrl, secureUrl] = await start({
    services: [
      {
        domain: "one.example",
        extraDomains: ["www.one.example", "bücher.example"],
        tls: [tlsFrom(await certificateFiles("one.example", "www.one.example"))],
        site: files("one"),
        api: routes(route("/api", upstream, { tag: "DropPrefix" })),
      },
      {
        domain: "two.example",
        site: files("two"),
        tls: [tlsFrom({ pem: folder.path("no.pem"), key: folder.path("no.key") })],
      },
      { domain: "absent.example", site: files("absent") },
      {
        domain: "*.apps.example",
        tls: [tlsFrom(await certificateFiles("apps", "*.apps.example"), ["chat.apps.example"])],
        site: { tag: "NoFiles" },
        api: { tag: "SlashApiProxy", contents: ["127.0.0.1", upstream.port] },
      },
    ],
    fallback: { tag: "FallbackWithOminousError" },
  });
});

test.each(["one.example", "WWW.one.example:8080", "one.example.", "xn--bcher-kva.example"])(
  "%s is the first site, with its metadata",
  async (host) => expect((await get(host)).text).toMatch(/Title of one.*The first site/s),
);

test("each site has its own routes, and one without files passes on every path", async () => {
  expect((await get("one.example", "/api/x")).json.url).toBe("/x");
  expect((await get("chat.apps.example", "/metrics")).json.url).toBe("/metrics");
});

test("an unknown name gets an error, but a health check by address passes", async () => {
  expect(await get("other.example")).toMatchObject({ status: 404, text: expect.stringContaining("No site") });
  expect((await get("127.0.0.1", "/health")).status).toBe(200);
});

test("the certificate goes by the name that the client asks for", async () => {
  expect((await getSecurely("www.one.example", "/a.html")).certificate.subject.CN).toBe("one.example");
  const { certificate, json } = await getSecurely("chat.apps.example", "/x");
  expect([certificate.subject.CN, json.headers["x-forwarded-proto"]]).toEqual(["apps", "https"]);
  await expect(getSecurely("mail.apps.example", "/")).rejects.toThrow(/handshake/);
  expect(log.join("\n")).toContain("two.example: cannot use the certificate");
});

test("a site that fails to load gives 503 until it is mended", async () => {
  for (const host of ["two.example", "absent.example"]) {
    expect(await get(host)).toMatchObject({ status: 503, text: "503 Service Unavailable\n" });
    expect((await get(host, "/health")).status).toBe(503);
  }
  folder.write("two/kitchen-sink.json", {});
  folder.write("absent/a.cmark", article("The third site"));
  await expect.poll(async () => (await get("two.example")).text, { timeout: 30_000 }).toContain("The second site");
  await expect.poll(async () => (await get("absent.example")).text, { timeout: 30_000 }).toContain("The third site");
});

test("the fallback site takes unknown names, with its certificate", async () => {
  const contents = {
    domain: "spare.example",
    tls: [tlsFrom(await certificateFiles("spare.example", "other.example"))],
    site: { tag: "NoFiles" },
    api: routes(route("/", upstream)),
  };
  const [, url] = await start({ services: [], fallback: { tag: "FallbackSite", contents } });
  expect((await getSecurely("other.example", "/x", url)).json.url).toBe("/x");
});

test.each([
  [["a.example", "A.example"], "an earlier site has one of this site's names"],
  [["https://a.example"], "this is not a host name"],
])("refuses the domains %j", async (domains, message) => {
  const services = domains.map((domain) => ({ domain, site: { tag: "NoFiles" } }));
  await expect(validate(multisiteSchema, { services })).rejects.toThrow(message);
});

test("one site is served over HTTPS alone, and its certificate's names may use /dev", async () => {
  const { pem, key } = await certificateFiles("desk.example");
  const tls = { httpPort: undefined, httpsPort: 0, tlsCertFile: pem, tlsKeyFile: key };
  const { server, url } = await serveFolder(makeFolder(), "DEV", tls);
  expect(server.urls).toEqual([expect.stringMatching(/^https:\/\/127\.0\.0\.1:/)]);
  expect((await getSecurely("desk.example", "/dev/commands", url)).json).toEqual([]);
  const otherKey = { ...tls, tlsKeyFile: folder.path("one.example.key") };
  await expect(serveFolder(makeFolder(), "DEV", otherKey)).rejects.toThrow("cannot use the certificate");
});
