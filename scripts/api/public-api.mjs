// The public exports of a checkout's packages, as the compiler sees them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { SymbolFlags } from "typescript/sync";
import { releasedPackages } from "../workspace.mjs";

/** Each `{ specifier, declarations, source }` that users can import, such as `@kitchensink/core/host`. */
export function entryPoints(root) {
  return releasedPackages(root).flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports ?? {})
      .filter(([, files]) => files.types)
      .map(([subpath, { types }]) => {
        const stem = join(folder, types.replace("dist", "src").replace(/\.d\.ts$/, ""));
        const source = [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
        return { specifier: manifest.name + subpath.slice(1), declarations: join(folder, types), source };
      }),
  );
}

/** The workspace's compiler options. Our packages resolve to their sources, so no build is needed. */
export function sourceOptions(api, root) {
  const { options } = api.parseConfigFile(join(root, "packages/core/tsconfig.json"));
  const paths = Object.fromEntries(entryPoints(root).map(({ specifier, source }) => [specifier, [source]]));
  return { ...options, rootDir: root, paths, typeRoots: [join(root, "node_modules/@types")] };
}

/** A project of these files alone, from a `typescript/sync` API. `fileSystem` lays other texts over the disk's. */
export function openProject(api, rootFiles, compilerOptions, fileSystem) {
  return api.createSnapshot({ createPrograms: [{ rootFiles, compilerOptions }], fileSystem }).getProjects()[0];
}

/** The symbol that an import or a re-export stands for. */
export function originalSymbol(checker, symbol) {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Each `{ name, symbol }` that a module exports, by name. */
export function exportsOf({ checker }, file) {
  return checker
    .getExportsOfModule(checker.getSymbolOfSourceFile(file))
    .map((symbol) => ({ name: symbol.name, symbol: originalSymbol(checker, symbol) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function declarationsOf(project, symbol) {
  return symbol.declarations.map((handle) => handle.resolve(project));
}
