import { cpSync, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { check, openSite } from "@kitchensink/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SITES } from "./other-sites.ts";
import { MARKER, page, project } from "./project.ts";

const OURS = {
  ".gitignore": "*.sql",
  ".env": MARKER,
  "a.md": "Public, with a link to [a draft](draft.md).",
  "docs/guide.md": "Public.",
  "static/cv.txt": "Public.",
  "draft.md": page(`draft: true\ntags: [${MARKER}]`),
  "later/index.md": page("publishAt: 2999-01-01"),
  "later/notes.txt": MARKER,
  "gone.md": page("expiryDate: 2020-01-01"),
  "kept.cmark": `=base:main-content.cmark\nPublic.\n=base:taken-off.cmark\n${MARKER}`,
  "_drafts/notes.txt": MARKER,
  "certs/key.pem": MARKER,
  "notes/dump.sql": MARKER,
  "guides/secret.mdx": page("draft: true"),
  "src/lib/private.ts": MARKER,
};

/** The last two hold sources in the site of ours. */
const OUTPUT_FOLDERS = ["www", "preview", "www.old", "docs", "static"];
const spareFolder = fc.constantFrom(...OUTPUT_FOLDERS.slice(0, 3));
const sometimes = fc.nat(3).map((n) => n === 0);

const command = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      name: fc.constant("produce"),
      outDir: fc.constantFrom(...OUTPUT_FOLDERS),
      flags: fc.record({
        drafts: fc.boolean(),
        clean: sometimes,
        dryRun: sometimes,
        untrusted: sometimes,
        cache: fc.boolean(),
      }),
    }),
  },
  { weight: 2, arbitrary: fc.record({ name: fc.constantFrom("move", "copy"), from: spareFolder, to: spareFolder }) },
  { weight: 2, arbitrary: fc.record({ name: fc.constantFrom("check", "serve", "remove the cache") }) },
);

async function servedLeaks(site: ReturnType<typeof project>) {
  const live = await openSite(site.optionsFor());
  const leaks = [];
  for (const { destination } of live.targets()) {
    const { bytes } = await (await live.find(destination)).render();
    if (Buffer.from(bytes).includes(MARKER)) leaks.push(destination);
  }
  await live.close();
  return leaks;
}

async function run(site: ReturnType<typeof project>, { name, outDir, flags, from, to }) {
  const at = (folder: string) => join(site.srcDir, folder);
  if (name === "produce") {
    const { ok, leaks } = await site.build({ outDir, ...flags });
    if (ok && !flags.drafts && !flags.dryRun) expect(leaks).toEqual([]);
  } else if (name === "serve") expect(await servedLeaks(site)).toEqual([]);
  else if (name === "check") await check(site.optionsFor());
  else if (name === "remove the cache") rmSync(at(".kitchen-sink"), { recursive: true, force: true });
  else if (from !== to && existsSync(at(from))) {
    rmSync(at(to), { recursive: true, force: true });
    if (name === "move") renameSync(at(from), at(to));
    else cpSync(at(from), at(to), { recursive: true });
  }
}

// The variables SEED and ROUNDS give other and longer series.
const sampling = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.ROUNDS ?? 1) };

test.each([
  ["a site of ours", OURS, 20],
  ["a Jekyll site", SITES.Jekyll.files, 6],
  ["a Hugo site", SITES.Hugo.files, 6],
])(
  "no series of commands publishes what is private in %s, or loses a source",
  { timeout: 600_000 },
  async (_, files, length) => {
    for (const series of fc.sample(fc.array(command, { minLength: length, maxLength: length }), sampling)) {
      const site = project(files);
      for (const [index, each] of series.entries()) {
        const history = `after ${JSON.stringify(series.slice(0, index + 1))}`;
        await run(site, each).catch((cause) => Promise.reject(new Error(history, { cause })));
        const isIntact = (file: string) =>
          site.has(file) && readFileSync(join(site.srcDir, file), "utf8") === files[file];
        expect(
          Object.keys(files).filter((file) => !isIntact(file)),
          history,
        ).toEqual([]);
      }
      expect(await site.build()).toMatchObject({ ok: true, leaks: [] });
      expect((await site.build({ drafts: true })).leaks).not.toEqual([]);
    }
  },
);
