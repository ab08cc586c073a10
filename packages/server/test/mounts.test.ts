import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { article, serveFiles } from "./support/sites.ts";

test.each(["DEV", "SERVE"])("%s follows a mount that lies outside the source folder", async (mode) => {
  const files = {
    "kitchen-sink.json": { mounts: [{ at: "/manual/", source: "../docs" }] },
    "../docs/a.cmark": article("First"),
  };
  const site = await serveFiles(files, mode);
  await site.soon("/manual/a.html").toContain("First");
  site.write("../docs/a.cmark", article("Edited"));
  await site.soon("/manual/a.html").toContain("Edited");
  site.write("../docs/deep/b.cmark", article("Added"));
  await site.soon("/manual/deep/b.html").toContain("Added");
  rmSync(site.path("../docs/a.cmark"));
  await site.soon("/manual/a.html", "status").toBe(404);

  renameSync(site.path("../docs"), site.path("../old"));
  site.write("../docs/a.cmark", article("Replaced"));
  await site.soon("/manual/a.html").toContain("Replaced");
  site.write("../docs/a.cmark", article("Still followed"));
  await site.soon("/manual/a.html").toContain("Still followed");
});

test("a _config.yml that is created while DEV runs gives the URLs of Jekyll", async () => {
  const files = { "_posts/2026-03-01-hello.md": "---\ntitle: Hello\n---\nWords." };
  const site = await serveFiles(files, "DEV", { site: { extensions: ["ext-markdown"] } });
  expect((await site.get("/notes/hello/")).status).toBe(404);
  site.write("_config.yml", "title: From Jekyll\npermalink: /notes/:title/\n");
  await site.soon("/notes/hello/").toContain("From Jekyll");
});
