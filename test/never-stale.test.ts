import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { produce } from "@kitchensink/engine";
import fc from "fast-check";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { defaultPlugins } from "../apps/cli/src/site/default-plugins.ts";
import { pureExtension, read, scratchFolder, write } from "../packages/engine/test/site.ts";
import { COMMAND } from "./support/command.ts";

const VARIABLE = "NEVER_STALE_WORD";
const START = Date.UTC(2030, 0);
const DAY = 86_400_000;

function post(title: string, body: string, buildInfo = {}) {
  const sections = {
    "build-info": buildInfo,
    preamble: { title, date: "2026-03-01" },
    topic: { topics: [`topic ${title.length % 3}`] },
  };
  const data = Object.entries(sections).map(([key, value]) => `=base:${key}.json\n${JSON.stringify(value)}\n`);
  return `${data.join("")}=base:main-content.cmark\n${body}\n${"Enough words to be stored apart. ".repeat(15)}\n`;
}

// It is pure, so every change also has to get past the end of a build that finds nothing changed.
const LOCAL = pureExtension(
  `renderers: [Stamp], slots: () => ({ "body-end": [Stamp({})] }),
   siteTargets: (_, { articles }) => articles.filter(({ title }) => title === "Doomed").map(() =>
     ({ destination: "/last.txt", summary: {}, productionRule: () => process.kill(process.pid, "SIGKILL") }))`,
  'import { word } from "./word.ts";\nconst Stamp = ks.defineRenderer("stamp", () => <i>{word}, edition 0</i>);',
);

const picture = (width: number) =>
  sharp({ create: { width, height: 8, channels: 3, background: "teal" } })
    .png()
    .toBuffer();

/** A site with every kind of input, and each way to change one. `n` is new at each change. */
class World {
  readonly root = scratchFolder();
  readonly srcDir = join(this.root, "src");
  readonly outDir = join(this.root, "www");
  vars = { word: "none" };
  now = START;
  posts: string[] = [];

  edit = (files: Parameters<typeof write>[1]) => write(this.srcDir, files);
  text = (file: string) => readFileSync(join(this.srcDir, file), "utf8");
  somePost = (n: number) => this.posts[n % this.posts.length];
  someOutput = (n: number) => Object.keys(read(this.outDir)).filter((file) => file.endsWith(".html"))[n % 5];

  readonly changes: Record<string, (n: number) => unknown> = {
    "add a source": (n) => {
      this.posts.push(`p${n}.cmark`);
      this.edit({ [`p${n}.cmark`]: post(`Post ${n}`, `[to](target.cmark) #tag${n % 2}`) });
    },
    "edit a source": (n) => this.edit({ [this.somePost(n)]: post("x".repeat(n), `## Edit ${n}`) }),
    "rename a source": (n) => {
      renameSync(join(this.srcDir, this.posts.shift() as string), join(this.srcDir, `moved${n}.cmark`));
      this.posts.push(`moved${n}.cmark`);
    },
    "delete a source": (n) =>
      this.edit({ [this.posts.pop() as string]: null }) ?? (this.posts.length === 0 && this.changes["add a source"](n)),
    "change a slug that others link to": (n) =>
      this.edit({ "target.cmark": post("Target", "Here.", { slug: `target-${n}` }) }),
    "change an image": async (n) => this.edit({ "photo.png": await picture(20 + n) }),
    "keep the size and the time": (n) => {
      this.edit({ "sly.cmark": post("Sly", String(n).padStart(5, "0")) });
      utimesSync(join(this.srcDir, "sly.cmark"), 1e9, 1e9);
    },
    "change an import of an import": (n) => write(this.root, { "lib/inner.dhall": `"inner ${n}"` }),
    "change a variable": (n) => Object.assign(process.env, { [VARIABLE]: `variable ${n}` }),
    "let an absent import appear, or go": () =>
      write(this.root, { "lib/maybe.dhall": existsSync(join(this.root, "lib/maybe.dhall")) ? null : '"here"' }),
    "change --var": (n) => Object.assign(this.vars, { word: `var ${n}` }),
    "change the configuration": (n) => {
      const extensions = ["./local.tsx", "kitchensink-ext-edition"];
      this.edit({
        "kitchen-sink.json": JSON.stringify({
          title: `Site ${n}`,
          publishURL: `https://example.org/b${n}/`,
          search: false,
          extensions,
        }),
      });
    },
    "change a local plugin": (n) => this.edit({ "local.tsx": LOCAL.replace("edition 0", `edition ${n}`) }),
    "change a module that it imports": (n) => this.edit({ "word.ts": `export const word = "word ${n}";` }),
    "change a package's version": (n) => {
      // As pnpm does, each version has a folder of its own, so this process imports it anew.
      const folder = `store/${n}/node_modules/kitchensink-ext-edition`;
      write(join(this.root, folder), {
        "package.json": JSON.stringify({
          name: "kitchensink-ext-edition",
          version: `1.0.${n}`,
          type: "module",
          exports: "./index.js",
        }),
        "index.js": `export default { name: "edition", apiVersion: 1, formats: [{ name: "edition", kind: "prose", render: () => ({ html: "package ${n}", text: "", facts: {} }) }] };`,
      });
      write(this.root, { "node_modules/.keep": "" });
      rmSync(join(this.root, "node_modules/kitchensink-ext-edition"), { force: true });
      symlinkSync(join(this.root, folder), join(this.root, "node_modules/kitchensink-ext-edition"));
    },
    "let a publishAt pass": (n) => {
      this.now += DAY;
      this.edit({
        [`later${n}.cmark`]: post("Later", "Soon.", { publishAt: new Date(this.now + DAY / 2).toISOString() }),
      });
    },
    "delete an output": (n) => write(this.outDir, { [this.someOutput(n)]: null }),
    "edit an output": (n) => write(this.outDir, { [this.someOutput(n)]: "vandalised" }),
    "kill a build, then undo what it saw": () => {
      const before = this.text("sly.cmark");
      this.edit({ "doomed.cmark": post("Doomed", "#doomed"), "sly.cmark": post("Changed", "") });
      const args = [
        COMMAND,
        "produce",
        "--srcDir",
        this.srcDir,
        "--outDir",
        this.outDir,
        "--var",
        `word=${this.vars.word}`,
      ];
      expect(spawnSync(process.execPath, args, { cwd: this.root }).signal).toBe("SIGKILL");
      expect(existsSync(join(this.outDir, "doomed.html"))).toBe(true);
      this.edit({ "doomed.cmark": null, "sly.cmark": before });
    },
  };

  async populate() {
    write(this.root, { "lib/outer.dhall": './inner.dhall ++ (./maybe.dhall ? "absent")' });
    this.edit({
      "links.cmark": post("Links", "[to](target.cmark) ![A photo](photo.png)"),
      "packaged.cmark": "=base:main-content.edition\n",
      "imports.cmark": '=base:main-content.dhall\n{ format = "cmark", contents = ../lib/outer.dhall }\n',
      "variable.cmark": `=base:main-content.dhall\n{ format = "cmark", contents = env:${VARIABLE} as Text }\n`,
      "vars.cmark": "=base:main-content.mustache\n{{kitchensink.vars.word}}\n",
    });
    for (const [name, change] of Object.entries(this.changes))
      if (/^(?:add|change|keep|let a )/.test(name)) await change(0);
  }

  async build(folder: string, cacheDir: string) {
    const { srcDir, vars, now } = this;
    const config = { file: join(srcDir, "kitchen-sink.json") };
    const outDir = join(this.root, folder);
    const result = await produce({
      srcDir,
      outDir,
      cacheDir: join(this.root, cacheDir),
      config,
      defaults: defaultPlugins("blog"),
      vars,
      now,
      explain: true,
    });
    expect(result.diagnostics).toEqual([]);
    return { files: read(outDir), rebuilt: result.rebuilt.length, hasPlanned: "plan" in result.timings.phases };
  }
}

test("after any series of changes, a cached build has the bytes of a clean one", async () => {
  const world = new World();
  const cwd = process.cwd();
  // The killed build is a process of its own, and must find the same cache.
  process.chdir(world.root);
  onTestFinished(() => process.chdir(cwd));
  await world.populate();
  await world.build("www", ".kitchen-sink");

  // Every kind of change happens once in each round, in a seeded order.
  const names = Object.keys(world.changes);
  const rounds = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.ROUNDS ?? 2) };
  const series = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), rounds).flat();
  for (const [index, name] of series.entries()) {
    await world.changes[name](index + 1);
    const cached = await world.build("www", ".kitchen-sink");
    const clean = await world.build("clean/www", "clean/cache");
    expect(cached.files, `after: ${series.slice(0, index + 1).join("; ")}`).toEqual(clean.files);
    expect(cached.rebuilt, `"${name}" should rebuild something, and not all`).toSatisfy(
      (count: number) => count > 0 && count < clean.rebuilt,
    );
    expect((await world.build("www", ".kitchen-sink")).hasPlanned).toBe(false);
    write(world.root, { clean: null });
  }
});
