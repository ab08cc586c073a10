import { join } from "node:path";
import { openSite } from "@kitchensink/engine";
import { expect, test } from "vitest";
import { pureExtension } from "../../packages/engine/test/site.ts";
import { MARKER, page, project } from "./project.ts";

const KEYS = ["certs/key.pem", "deploy/credentials.json", "deploy/id_rsa", "deploy/prod.env"];
const planted = (files: string[]) => Object.fromEntries(files.map((file) => [file, MARKER]));

test("keys and credentials are withheld with a warning, and certificates are not", async () => {
  const { leaks, files, said } = await project({
    ...planted(KEYS),
    "static/backup": `-----BEGIN OPENSSH PRIVATE KEY-----\n${"A".repeat(30)}${MARKER}`,
    "certs/ca.pem": "-----BEGIN CERTIFICATE-----",
    "deploy/id_rsa.pub": "ssh-rsa",
    "a.md": "[Even with a link](certs/key.pem).",
  }).build();
  expect(leaks).toEqual([]);
  expect(said).toEqual([`warning: keys and credentials are withheld: ${KEYS.join(", ")}, static/backup (5 in all)`]);
  expect(files).toEqual(expect.arrayContaining(["certs/ca.pem", "deploy/id_rsa.pub"]));
});

test("include publishes a file on purpose, but no draft, no backup and no dot-name that it does not spell out", async () => {
  const wanted = ["certs/key.pem", "install.sh", ".htaccess", ".config/a.txt", "deploy/prod.env"];
  const hidden = ["certs/other.pem", ".config/b.txt", "deploy/.env", "deploy/a.txt~", "_drafts/a.txt"];
  const include = [...wanted.slice(0, -1), "deploy/**", "_drafts"];
  const site = project({ ...planted([...wanted, ...hidden]), "deploy/b.md": page("draft: true") }, { include });
  expect((await site.build()).leaks).toEqual(wanted.toSorted());
});

test("what Git ignores is withheld, unless it is part of a page or a published page links to it", async () => {
  const site = project({
    ".gitignore": "*.sql\n*.css\n*.gif\ngenerated.md\n",
    "deep/.gitignore": "!kept.sql\n*.log",
    ...planted(["notes/dump.sql", "notes/drafted.sql", "deep/a.log"]),
    ...{ "notes/linked.sql": "", "deep/kept.sql": "", "notes/a.css": "", "notes/a.gif": "" },
    "generated.md": "[Schema](notes/linked.sql)",
    "draft.md": page("draft: true", "[Dump](/notes/drafted.sql)"),
  });
  const { leaks, files, said } = await site.build();
  expect(leaks).toEqual([]);
  expect(files).toEqual(
    expect.arrayContaining(["generated.html", "notes/linked.sql", "deep/kept.sql", "notes/a.css", "notes/a.gif"]),
  );
  expect(said).toContain(
    "warning: files that Git ignores and no page links to are withheld: deep/a.log, notes/drafted.sql, notes/dump.sql (3 in all)",
  );
});

test("the ignore file of the repository around the site counts too", async () => {
  const site = project({ ".git/HEAD": "", ".gitignore": "/site/notes/*.sql", "site/notes/dump.sql": MARKER });
  expect((await site.build({ srcDir: join(site.srcDir, "site") })).leaks).toEqual([]);
});

test("all that is in _drafts/ is published only with the drafts", async () => {
  const sections = `=base:main-content.cmark\n${MARKER}`;
  const site = project({ ...planted(["_drafts/notes.txt", "_drafts/plan.svg"]), "_drafts/a.cmark": sections });
  expect((await site.build()).leaks).toEqual([]);
  expect((await site.build({ drafts: true })).leaks).toEqual(
    expect.arrayContaining(["_drafts/a.html", "_drafts/notes.txt", "_drafts/plan.svg"]),
  );
});

test("no source with front matter is copied, and one warning counts the program sources", async () => {
  const { leaks, files, said } = await project({
    "guides/secret.mdx": page("draft: true"),
    "guides/windows.mdx": Buffer.from(`\ufeff\r\n${page("draft: true").replaceAll("\n", "\r\n")}`, "utf16le"),
    "static/talk.md": page("draft: true"),
    ...planted(["src/lib/private.ts", "src/pages/a.astro"]),
    ...{ "code/shown.py": "", "api/spec.yaml": "---\nopenapi: 3", "a.md": "[Code](code/shown.py)" },
  }).build();
  expect(leaks).toEqual([]);
  expect(files).toEqual(expect.arrayContaining(["code/shown.py", "api/spec.yaml"]));
  expect(said).toEqual([
    "warning: sources with front matter that nothing here reads are not copied: guides/secret.mdx, guides/windows.mdx, static/talk.md (3 in all)",
    "warning: program sources that no page links to are withheld: src/lib/private.ts, src/pages/a.astro (2 in all)",
  ]);
});

test("front matter schedules, expires and hides an article, and one notice counts them", async () => {
  const site = project({
    "a.md": page("publishAt: 2031-01-01"),
    "b.md": page("publishDate: 2031-01-01"),
    "c.md": page("expiryDate: 2029-01-01"),
    "d/index.md": page("publicationStatus: Draft"),
    "d/notes.txt": MARKER,
    "future.md": page("date: 2031-01-01", "Shown."),
  });
  const now = Date.UTC(2030, 0);
  const { leaks, files, said } = await site.build({ now });
  expect(leaks).toEqual([]);
  expect(files).toContain("future.html");
  expect(said).toEqual([expect.stringMatching(/^notice: .* hidden: a.md, b.md, c.md, d\/index.md \(4 in all\)$/)]);
  expect(await site.why("c.md", { now })).toBe("it expired at 2029-01-01T00:00:00.000Z");
  expect(await site.why("d/notes.txt", { now })).toBe("it belongs to d/index.md, which is not published");
  expect(await site.why("future.md", { now })).toContain("/future.html");
  expect((await site.build({ now: Date.UTC(2028, 0) })).files).toContain("c.html");
});

test("a status or a date of publication that cannot be read publishes nothing", async () => {
  expect((await project({ "a.md": page("publicationStatus: Drfat") }).build()).ok).toBe(false);
  expect((await project({ "a.md": page("publishAt: next week") }).build()).leaks).toEqual([]);
});

test("an extension withholds a file with a reason of its own", async () => {
  const rule = `({ path }) => path.includes("wip") ? { reason: "it is unfinished", severity: "notice" } : undefined`;
  const files = { "local.ts": pureExtension(`withholdSources: () => ${rule}`), "wip.md": MARKER };
  const site = project(files, { extensions: ["./local.ts"] });
  expect(await site.build()).toMatchObject({ leaks: [], said: ["notice: it is unfinished: wip.md"] });
  expect(await site.why("wip.md")).toBe("it is unfinished");
  expect(await site.why("local.ts")).toMatch(/local plugins/);
});

test("a running server follows the ignore file and the links to a file", async () => {
  const site = project({ "notes/dump.sql": MARKER, "a.md": "Text." });
  const live = await openSite(site.optionsFor());
  async function isServedAfter(changes: Record<string, string>) {
    site.edit(changes);
    await live.refresh(Object.keys(changes).map((file) => join(site.srcDir, file)));
    return (await live.find("/notes/dump.sql")) !== undefined;
  }
  try {
    expect(await isServedAfter({ ".gitignore": "*.sql" })).toBe(false);
    expect(await isServedAfter({ "a.md": "[Dump](notes/dump.sql)" })).toBe(true);
    expect(await isServedAfter({ "notes/dump.sql": page("draft: true") })).toBe(false);
  } finally {
    await live.close();
  }
});
