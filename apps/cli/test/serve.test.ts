import { get } from "node:http";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { article, CONFIG, test } from "./command.ts";

const draft = article("Unfinished", '=base:build-info.json\n{"publicationStatus": "Draft"}\n');

const pageOf = (origin: string, host: string): Promise<string> =>
  new Promise((resolve, reject) => {
    get(`${origin}/a.html`, { headers: { host }, agent: false }, (reply) => resolve(text(reply))).on("error", reject);
  });

test("serve needs no flag in a site's folder, shows drafts, and stops on a signal", async ({ folder }) => {
  const { origin, stop } = await folder.write({ "kitchen-sink.json": CONFIG, "a.cmark": draft }).listen("serve");
  expect(await (await fetch(`${origin}/a.html`)).text()).toContain("Unfinished");
  expect(await folder.run("serve", "--port", new URL(origin).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in use"),
  });
  expect(await stop()).toBe(0);
});

test("multisite reads Dhall, and gives each site its metadata", async ({ folder }) => {
  folder.write({
    "one/a.cmark": article("A"),
    "two/a.cmark": article("A"),
    "sites.dhall": `let service = \\(name : Text) -> Multisite.Service::{
      , domain = "\${name}.test"
      , site = Multisite.Source.KitchenSinkDirectorySource Multisite.Folder::{
        , path = name, metadata = Multisite.Metadata::{ title = "Site \${name}", publishURL = "https://\${name}.test" } }
      } in Multisite::{ services = [ service "one", service "two" ] }`,
  });
  const { origin, stop } = await folder.listen("multisite", "--configFile", "sites.dhall");
  expect(await pageOf(origin, "one.test")).toContain("Site one");
  expect(await pageOf(origin, "two.test")).toContain("Site two");
  expect(await stop()).toBe(0);
});

test("multisite --typecheck points at a fault in JSON", async ({ folder }) => {
  folder.write({ "sites.json": { services: [{ domain: "https://one.test", site: { tag: "NoFiles" } }] } });
  const { status, stderr } = await folder.run("multisite", "--configFile", "sites.json", "--typecheck");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/sites\.json:4:17 .*host name\n +4 \| /)]);
});
