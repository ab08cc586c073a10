import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { workspaceRoot } from "./support/requirements.ts";

const SPECIFIER = /^(?:import|(?:import|export|\}).* from) "([^"]+)";$|\bimport\("([^"]+)"\)/gm;

function readPackage(folder: string) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const sources = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  const imports = sources.flatMap((file) => {
    const path = join(folder, "src", file);
    return [...readFileSync(path, "utf8").matchAll(SPECIFIER)].map((found) => ({
      path,
      specifier: found[1] ?? found[2],
    }));
  });
  const named = imports.filter(({ specifier }) => !specifier.startsWith(".")).map(({ specifier }) => specifier);
  const needs = new Set(
    named.filter((name) => !isBuiltin(name)).map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name),
  );
  return { name: manifest.name as string, folder, manifest, sources, imports, named, needs: [...needs] };
}

const everyPackage = ["packages", "layouts", "apps"]
  .flatMap((parent) => readdirSync(join(workspaceRoot, parent)).map((name) => join(workspaceRoot, parent, name)))
  .filter((folder) => readdirSync(folder).includes("tsconfig.json"))
  .map(readPackage);
const packages = everyPackage.filter(({ manifest }) => !manifest.private);

const PLUGIN_BASES = /\/(?:core|commonmark|layout-kit|search-index|ext-.*)$|^dhall-ts$/;

/** Which of our packages each may import. The first row that matches its name holds. */
const ALLOWED: [importer: RegExp, imported: RegExp][] = [
  [/\/(?:core|search-index)$|^dhall-ts$/, /^$/],
  [/\/(?:engine|commonmark)$/, /\/core$/],
  [/\/(?:testing|lsp)$/, /\/(?:core|engine)$/],
  [/\/server$/, /\/(?:core|engine)$|^dhall-ts$/],
  [/\/(?:layout|ext)-/, PLUGIN_BASES],
  [/\/cli$/, /./],
];

test.each(packages)(
  "$name imports only in the allowed direction, and only what it declares",
  ({ name, manifest, needs, imports, folder }) => {
    const allowed = ALLOWED.find(([importer]) => importer.test(name))?.[1];
    const ours = needs.filter((need) => need !== name && packages.some((other) => other.name === need));
    const declared = {
      [name]: "",
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.optionalDependencies,
    };
    const leaves = imports.filter(
      ({ path, specifier }) => specifier.startsWith(".") && !resolve(dirname(path), specifier).startsWith(folder + sep),
    );
    expect(imports.length).toBeGreaterThan(0);
    expect(allowed).toBeDefined();
    expect(ours.filter((need) => !allowed?.test(need))).toEqual([]);
    expect(needs.filter((need) => !(need in declared))).toEqual([]);
    expect(leaves).toEqual([]);
  },
);

test("core does no I/O, and no layout or extension uses the host's entry", () => {
  const core = packages.find(({ name }) => name === "@kitchensink/core");
  expect(core?.named.filter(isBuiltin)).toEqual([]);
  const plugins = packages.filter(({ name }) => /\/(?:layout-|ext-|commonmark)/.test(name));
  expect(plugins.filter(({ named }) => named.includes("@kitchensink/core/host")).map(({ name }) => name)).toEqual([]);
});

/** Each circle in a graph of imports, as the files on it. */
function circlesIn(imports: readonly { path: string; specifier: string }[]) {
  const circles: string[][] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)));
    else if (!done.has(file)) {
      const own = imports.filter(({ path, specifier }) => path === file && specifier.startsWith("."));
      for (const { specifier } of own) visit(resolve(dirname(file), specifier), [...trail, file]);
      done.add(file);
    }
  }
  for (const { path } of imports) visit(path, []);
  return circles;
}

test("no files of a package import each other in a circle, even for types", () => {
  const [a, b] = [resolve("/a.ts"), resolve("/b.ts")];
  const known = [
    { path: a, specifier: "./b.ts" },
    { path: b, specifier: "./a.ts" },
  ];
  expect(circlesIn(known)).toEqual([[a, b]]);
  const circles = everyPackage.flatMap(({ imports }) => circlesIn(imports));
  expect(circles.map((circle) => circle.map((file) => relative(workspaceRoot, file)).join(" > "))).toEqual([]);
});

/** A plugin's package, a format's name or the ending of a site's file, in code. */
const NAME_OF_A_PLUGIN =
  /@kitchensink\/(?!core|engine)|\b(?:cmark|markdown|dhall|mustache|pagefind|graphviz|liquid|hugo|jekyll)|["|.](?:md|mdx|ya?ml|csv|toml|png|jpe?g|dot)["|$)]/i;

/** The aliases, the extension that every site has, and the readers that core lends to plugins. */
const MAY_NAME_THEM = /^(?:deprecated|base|input)[\\/]/;

test.each(["core", "engine"])("%s names no plugin, format or ending of a site's files", (name) => {
  const { folder, sources } = packages.find((each) => each.name === `@kitchensink/${name}`);
  const lines = sources
    .filter((file) => !MAY_NAME_THEM.test(file))
    .flatMap((file) => {
      const code = readFileSync(join(folder, "src", file), "utf8").replace(/^\s*(?:\/\*\*.*?\*\/|\/\/[^\n]*)/gms, "");
      return code.split("\n").map((line) => `${file}: ${line.trim()}`);
    });
  expect(NAME_OF_A_PLUGIN.test('options.format ?? "cmark"')).toBe(true);
  expect(lines.filter((line) => NAME_OF_A_PLUGIN.test(line))).toEqual([]);
});
