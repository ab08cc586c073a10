// Node takes longer to load a hundred small modules than they take to evaluate a typical configuration.
import { build } from "esbuild";

/** An `import` of a built-in module loads every part that the module would itself put off, such as Web Crypto. */
const lazyBuiltins = {
  name: "lazy-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin" }));
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};

await build({
  entryPoints: { index: "dist/index.js", node: "dist/node/index.js", cli: "dist/cli/main.js" },
  outdir: "dist/bundle",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  packages: "external",
  plugins: [lazyBuiltins],
  charset: "utf8",
  logLevel: "warning",
});
