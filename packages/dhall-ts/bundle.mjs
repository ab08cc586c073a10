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
  entryPoints: { index: "src/index.ts", node: "src/node/index.ts", cli: "src/cli/main.ts" },
  outdir: "dist/bundle",
  bundle: true,
  splitting: true,
  sourcemap: true,
  target: "node20",
  format: "esm",
  platform: "neutral",
  packages: "external",
  plugins: [lazyBuiltins],
  charset: "utf8",
  logLevel: "warning",
});
