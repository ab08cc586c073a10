// Joins the modules behind each export of the package in the working directory.
// Node pays for every file that it imports, and that was most of the command's start-up.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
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

/** `programs` are modules that are run and not exported, such as a worker's, by their paths in `dist`. */
export async function joinModules(programs) {
  const { exports = {} } = JSON.parse(readFileSync("package.json", "utf8"));
  const entryPoints = Object.values(exports)
    .flatMap((entry) => entry.default ?? [])
    .filter(existsSync)
    .concat(programs.map((program) => `dist/${program}`));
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
  // The parts go, so that nothing can import a second copy of one.
  for (const file of readdirSync("dist", { recursive: true })) if (file.endsWith(".js")) rmSync(join("dist", file));
  for (const { path, text } of outputFiles) {
    const urlOf = (_, module) => `new URL("${posix(relative(dirname(path), module))}", import.meta.url).href`;
    writeFileSync(path, text.replace(OWN_URL, urlOf));
  }
}
