// Joins the modules behind each export of the package in the working directory.
// Node pays for every file that it imports, and that was most of the command's start-up.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { build } from "esbuild";

const OWN_URL = /__urlOf\("([^"]+)"\)/g;
const posix = (path) => path.replaceAll(sep, "/");

/** `import.meta.url` must go on naming the module that said it, or relative URLs would start elsewhere. */
const markOwnUrls = {
  name: "own-urls",
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `__urlOf("${posix(relative(".", path))}")`),
    }));
  },
};

export async function joinModules() {
  const { exports = {} } = JSON.parse(readFileSync("package.json", "utf8"));
  const entryPoints = Object.values(exports)
    .flatMap((entry) => entry.default ?? [])
    .filter(existsSync);
  if (entryPoints.length === 0) return;
  const { outputFiles } = await build({
    entryPoints,
    outbase: "dist",
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    charset: "utf8",
    plugins: [markOwnUrls],
    allowOverwrite: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const urlOf = (_, module) => `new URL("${posix(relative(dirname(path), module))}", import.meta.url).href`;
    writeFileSync(path, text.replace(OWN_URL, urlOf));
  }
}
