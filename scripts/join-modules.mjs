// Compiles a package's sources into one module for each of its exports, with source maps.
// Node pays for every file that it imports, and that was most of the command's start-up.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";

const OWN_URL = /__urlOf\("([^"]+)"\)/g;
const posix = (path) => path.replaceAll(sep, "/");

/** `import.meta.url` must go on naming the module that said it, or relative URLs would start elsewhere. */
function markOwnUrls(folder) {
  function load({ path }) {
    const compiled = join("dist", relative(join(folder, "src"), path)).replace(/\.tsx?$/, ".js");
    const contents = readFileSync(path, "utf8").replaceAll("import.meta.url", `__urlOf("${posix(compiled)}")`);
    return { contents, loader: extname(path).slice(1) };
  }
  return { name: "own-urls", setup: ({ onLoad }) => onLoad({ filter: /\.tsx?$/ }, load) };
}

/** The sources of a module such as `./dist/index.js`: one, or none where the package builds it in another way. */
function sourcesOf(module, folder) {
  const stem = join(folder, "src", relative("dist", module)).replace(/\.js$/, "");
  return [`${stem}.ts`, `${stem}.tsx`].filter(existsSync);
}

/** `programs` are modules that are run and not exported, such as a worker's, by their paths in `dist`. */
export async function joinModules(folder, programs) {
  const { exports = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const exported = Object.values(exports).flatMap((entry) => entry.default ?? []);
  const modules = [...exported, ...programs.map((program) => `dist/${program}`)];
  const { outputFiles } = await build({
    entryPoints: modules.flatMap((module) => sourcesOf(module, folder)),
    absWorkingDir: folder,
    outbase: "src",
    outdir: "dist",
    bundle: true,
    splitting: true,
    sourcemap: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    charset: "utf8",
    plugins: [markOwnUrls(folder)],
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const urlOf = (_, module) => {
      const fromHere = posix(relative(dirname(path), resolve(folder, module)));
      return `new URL("${fromHere}", import.meta.url).href`;
    };
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, path.endsWith(".map") ? text : text.replace(OWN_URL, urlOf));
  }
}
