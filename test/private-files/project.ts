import { existsSync } from "node:fs";
import { join } from "node:path";
import { explainSource, type ProduceOptions, produce } from "@kitchensink/engine";
import { defaultPlugins } from "../../apps/cli/src/site/default-plugins.ts";
import { type Files, read, scratchFolder, write } from "../../packages/engine/test/site.ts";

/** Planted in all that must stay private. */
export const MARKER = "NOT-FOR-READERS";

export const page = (keys: string, body = MARKER) => `---\ntitle: Page\n${keys}\n---\n${body}\n`;

/** A site as the command sees it when it is run in the site's own folder: outputs and the cache lie inside. */
export function project(files: Files, config: object = {}) {
  const srcDir = scratchFolder();
  write(srcDir, files);
  const optionsFor = ({ outDir = "www", ...flags }: Partial<ProduceOptions> = {}): ProduceOptions => ({
    srcDir,
    outDir: join(srcDir, outDir),
    cacheDir: join(srcDir, ".kitchen-sink"),
    config: { data: { publishURL: "https://example.org/", search: false, ...config }, version: "test" },
    defaults: defaultPlugins("blog"),
    jobs: 1,
    ...flags,
  });
  return {
    srcDir,
    optionsFor,
    edit: (changes: Files) => write(srcDir, changes),
    has: (file: string) => existsSync(join(srcDir, file)),
    async build(flags?: Partial<ProduceOptions>) {
      const options = optionsFor(flags);
      const { ok, diagnostics } = await produce(options);
      const outputs = read(options.outDir);
      return {
        ok,
        outputs,
        files: Object.keys(outputs),
        leaks: Object.keys(outputs).filter((file) => outputs[file].includes(MARKER)),
        said: diagnostics.map(({ severity, message }) => `${severity}: ${message.replaceAll(`${srcDir}/`, "")}`),
      };
    },
    async why(file: string, flags?: Partial<ProduceOptions>) {
      const { explanation } = await explainSource(optionsFor(flags), join(srcDir, file));
      return explanation?.withheld?.reason ?? explanation?.destinations;
    },
  };
}
