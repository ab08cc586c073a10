// What the command gives the server, with only the plugins that these tests use.
import { existsSync } from "node:fs";
import { join } from "node:path";

export async function resolveSite({ srcDir, overrides, extensions = [], ...rest }) {
  if (!existsSync(srcDir)) throw new Error(`there is no folder "${srcDir}"`);
  const file = join(srcDir, "kitchen-sink.json");
  const options = {
    srcDir,
    outDir: join(srcDir, "www"),
    cacheDir: join(srcDir, ".kitchen-sink"),
    jobs: 1,
    config: { file: existsSync(file) ? file : undefined, overrides },
    defaults: {
      layout: "@kitchensink/layout-blog",
      extensions: ["commonmark", "layout-kit/assets", "ext-generator", ...extensions].map((id) => `@kitchensink/${id}`),
      resolveFrom: import.meta.url,
    },
    ...rest,
  };
  return { options, diagnostics: [], files: [file] };
}
