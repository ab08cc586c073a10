import { readFileSync } from "node:fs";
import { join } from "node:path";
import { produce } from "@kitchensink/engine";
import { expect } from "vitest";
import { defaultPlugins } from "../../apps/cli/src/site/default-plugins.ts";
import { type Files, read, scratchFolder, write } from "../../packages/engine/test/site.ts";

export function post(title: string, body: string, buildInfo = {}) {
  const sections = {
    "build-info": buildInfo,
    preamble: { title, date: "2026-03-01" },
    topic: { topics: [`topic ${title.length % 3}`] },
  };
  const data = Object.entries(sections).map(([key, value]) => `=base:${key}.json\n${JSON.stringify(value)}\n`);
  return `${data.join("")}=base:main-content.cmark\n${body}\n${"Enough words to be stored apart. ".repeat(15)}\n`;
}

/** A site on disk, with all else that its build depends on. The files in `changes/` fill it, then change it. */
export class World {
  readonly root = scratchFolder();
  readonly srcDir = join(this.root, "src");
  readonly outDir = join(this.root, "www");
  readonly vars = { word: "none" };
  now = Date.UTC(2030, 0);
  readonly #config: Record<string, unknown> = {};

  /** Writes files, named from the source folder. `null` deletes one. */
  edit(files: Files) {
    write(this.srcDir, files);
  }

  text(file: string) {
    return readFileSync(join(this.srcDir, file), "utf8");
  }

  /** Sets keys of the configuration. A list, such as `extensions`, is added to the list that is there. */
  configure(keys: Record<string, unknown>) {
    for (const [key, value] of Object.entries(keys)) {
      const earlier = this.#config[key];
      this.#config[key] = Array.isArray(earlier) ? earlier.concat(value) : value;
    }
    this.edit({ "kitchen-sink.json": JSON.stringify(this.#config) });
  }

  /** Builds the site, which must have no fault. Both folders are named from `root`. */
  async build(folder: string, cacheDir: string) {
    const { srcDir, vars, now } = this;
    const outDir = join(this.root, folder);
    const result = await produce({
      srcDir,
      outDir,
      cacheDir: join(this.root, cacheDir),
      config: { file: join(srcDir, "kitchen-sink.json") },
      defaults: defaultPlugins("blog"),
      vars,
      now,
      explain: true,
    });
    expect(result.diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
    return { files: read(outDir), rebuilt: result.rebuilt.length, hasPlanned: "plan" in result.timings.phases };
  }

  /** A build with no cache, into an empty folder. */
  async cleanBuild() {
    const built = await this.build("clean/www", "clean/cache");
    write(this.root, { clean: null });
    return built;
  }
}
