import { expect, test } from "vitest";
import { SITES, shown } from "./other-sites.ts";
import { project } from "./project.ts";

test.each(Object.entries(SITES))("what %s hides is not published, and the rest is", async (_, { files, pages }) => {
  const { ok, leaks, outputs } = await project(files).build();
  expect({ ok, leaks }).toEqual({ ok: true, leaks: [] });
  const isArticle = (file: string) => file.endsWith(".html") && /main-section">\s*<p>Shown/.test(outputs[file]);
  expect(Object.keys(outputs).filter(isArticle)).toEqual(pages);
});

test.each([
  [{ "_config.yml": "future: true", "_posts/2999-01-01-a.md": shown() }, "2999/01/01/a.html"],
  [{ "hugo.toml": "buildFuture = true", "content/a.md": shown("date: 2999-01-01") }, "a/index.html"],
  [{ "hugo.toml": "buildExpired = true", "content/a.md": shown("expiryDate: 2020-01-01") }, "a/index.html"],
])("%j shows what the clock would hide", async (files, output) => {
  expect((await project(files).build()).files).toContain(output);
});

test("a generator's rules hide its drafts under a permalink of ours, and in a mount", async () => {
  const { files } = SITES.Hugo;
  expect((await project(files, { permalink: "/:sections/:slug/" }).build()).leaks).toEqual([]);
  const mounted = Object.fromEntries(Object.entries(files).map(([path, text]) => [`old/${path}`, text]));
  expect((await project(mounted, { mounts: [{ at: "/old/", source: "old" }] }).build()).leaks).toEqual([]);
});
