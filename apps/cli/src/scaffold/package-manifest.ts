import { folderOfPackage, manifestIn } from "../install/origin.ts";
import { ownManifest } from "../version.ts";

export type PackageKind = "extension" | "layout";

/** In a checkout, our manifest has a reference to the workspace where a release has a range. */
function rangeOf(name: string): string {
  const written = ownManifest().dependencies[name] ?? "";
  if (written.startsWith("^")) return written;
  return `^${manifestIn(folderOfPackage(name) ?? "")?.version}`;
}

/** `onePackage` is the dependency that holds all of our packages, or is empty where they come from a registry. */
export function packageManifest(kind: PackageKind, name: string, onePackage: Readonly<Record<string, string>>): string {
  const isFromRegistry = Object.keys(onePackage).length === 0;
  // npm cannot see the version of a package inside a tarball until it has unpacked it, so only "*" accepts that one.
  const core = isFromRegistry ? rangeOf("@kitchensink/core") : "*";
  const peers = { "@kitchensink/core": core, preact: rangeOf("preact") };
  const manifest = {
    name,
    version: "0.1.0",
    description: `A Kitchen Sink ${kind}`,
    keywords: [`kitchensink-${kind}`],
    type: "module",
    files: kind === "extension" ? ["dist", "assets"] : ["dist"],
    exports: {
      ".": { types: "./dist/index.d.ts", default: "./dist/index.js" },
      "./package.json": "./package.json",
    },
    scripts: { build: "tsc", test: "tsc && node --test", prepare: "tsc" },
    dependencies: { valibot: rangeOf("valibot") },
    peerDependencies: peers,
    // npm would otherwise look for core in a registry, which need not have it.
    ...(!isFromRegistry && { peerDependenciesMeta: { "@kitchensink/core": { optional: true } } }),
    devDependencies: {
      ...(isFromRegistry ? { ...peers, "@kitchensink/testing": "^1.0.0" } : { ...onePackage, preact: peers.preact }),
      typescript: "^7.1.0",
    },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
