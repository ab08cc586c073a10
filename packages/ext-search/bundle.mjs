// The dialog and the index's reader become one script here, so that no site's build has to start a bundler for them.
import { build } from "esbuild";

await build({
  entryPoints: ["src/browser/dialog.js"],
  outfile: "dist/browser/dialog.js",
  alias: { "@kitchensink/search-index/reader": "../search-index/src/reader.ts" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});
