import { readFileSync } from "node:fs";
import { ownManifest } from "../version.ts";

export type PackageKind = "extension" | "layout";

/** In a checkout, our manifest has a reference to the workspace where a release has a range. */
function rangeOf(name: string): string {
  const written = ownManifest().dependencies[name] ?? "";
  if (written.startsWith("^")) return written;
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
  return `^${JSON.parse(readFileSync(manifest, "utf8")).version}`;
}

export function packageManifest(kind: PackageKind, name: string): string {
  const peers = { "@kitchensink/core": rangeOf("@kitchensink/core"), preact: rangeOf("preact") };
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
    devDependencies: { ...peers, "@kitchensink/testing": "^1.0.0", typescript: "^7.1.0" },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
