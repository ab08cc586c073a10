// Node takes longer to load a hundred small modules than they take to evaluate a typical configuration.
import { build } from "esbuild";

await build({
  entryPoints: { index: "dist/index.js", node: "dist/node/index.js", cli: "dist/cli/main.js" },
  outdir: "dist/bundle",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  packages: "external",
  charset: "utf8",
  logLevel: "warning",
});
