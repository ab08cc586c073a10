// Node takes longer to load a hundred small modules than they take to evaluate a typical configuration.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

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

/** The language server is a script of its own, so that no other command has to read it. */
const separateServer = {
  name: "separate-server",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/lsp\/server\.ts$/ }, () => ({ path: "./lsp.cjs", external: true }));
  },
};

const common = { bundle: true, sourcemap: true, target: "node20", packages: "external", logLevel: "warning" };

await build({
  ...common,
  entryPoints: { index: "src/index.ts", node: "src/node/index.ts", service: "src/service/index.ts" },
  outdir: "dist/bundle",
  splitting: true,
  format: "esm",
  platform: "neutral",
  plugins: [lazyBuiltins],
  charset: "utf8",
});

// The command is one CommonJS script, which spares it the start of Node's loader of ES modules.
await build({
  ...common,
  entryPoints: { cli: "src/cli/main.ts", rerun: "src/cli/rerun.ts", lsp: "src/lsp/server.ts" },
  outdir: "dist/bundle",
  outExtension: { ".js": ".cjs" },
  plugins: [separateServer],
  format: "cjs",
  platform: "node",
  define: { VERSION: JSON.stringify(version) },
  minify: true,
  supported: { "dynamic-import": false },
});
