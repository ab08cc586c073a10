import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ProduceOptions, produce } from "@kitchensink/engine";
import { defaultPlugins } from "../../apps/cli/src/site/default-plugins.ts";
import { type Files, read, write } from "../../packages/engine/test/site.ts";

/**
 * Builds a site as the command does. The testing kit lists every extension in the configuration, so it cannot show
 * what an extension does while it is on only by default.
 */
export async function buildWithDefaults(files: Files, config: object = {}, flags: Partial<ProduceOptions> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "default-site-")));
  const [srcDir, outDir, cacheDir] = ["src", "www", "cache"].map((name) => join(root, name));
  try {
    write(srcDir, files);
    const data = { title: "Site", publishURL: "https://example.org/", search: false, ...config };
    const { diagnostics } = await produce({
      srcDir,
      outDir,
      cacheDir,
      config: { data, version: "test" },
      defaults: defaultPlugins("blog"),
      ...flags,
    });
    const outputs = read(outDir);
    const fromSources = (file: string) => file.slice(file.indexOf("/src/") + 1).replace(/^src\//, "");
    function bytes(url: string) {
      const output = outputs[url.slice(1)];
      if (output === undefined) throw new Error(`no ${url}: ${diagnostics.map(({ message }) => message).join("; ")}`);
      return Buffer.from(output, "latin1");
    }
    return {
      urls: Object.keys(outputs).map((path) => `/${path}`),
      diagnostics: diagnostics.map(({ location, ...rest }) => ({
        ...rest,
        location: location && { ...location, file: fromSources(location.file) },
      })),
      has: (url: string) => decodeURIComponent(url.slice(1)).replace(/(^|\/)$/, "$1index.html") in outputs,
      bytes,
      text: (url: string) => bytes(url).toString(),
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
