import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pureExtension, write } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

const PACKAGE = "kitchensink-ext-edition";

// It is pure, so every change also has to get past the end of a build that finds nothing changed.
const localPlugin = (edition: number) =>
  pureExtension(
    'renderers: [Stamp], slots: () => ({ "body-end": [Stamp({})] })',
    `import { word } from "./word.ts";\nconst Stamp = ks.defineRenderer("stamp", () => <i>{word}, edition ${edition}</i>);`,
  );

/** As pnpm does, it gives each version a folder of its own, so that this process imports it anew. */
function installPackage(root: string, n: number) {
  const folder = join(root, `store/${n}/node_modules`, PACKAGE);
  write(folder, {
    "package.json": JSON.stringify({ name: PACKAGE, version: `1.0.${n}`, type: "module", exports: "./index.js" }),
    "index.js": `export default { name: "edition", apiVersion: 1, formats: [{ name: "edition", kind: "prose", render: () => ({ html: "package ${n}", text: "", facts: {} }) }] };`,
  });
  write(root, { "node_modules/.keep": "" });
  rmSync(join(root, "node_modules", PACKAGE), { force: true });
  symlinkSync(folder, join(root, "node_modules", PACKAGE));
}

export default function plugins(world: World): Changes {
  const ofFiles = {
    "change the configuration": (n) =>
      world.configure({ title: `Site ${n}`, publishURL: `https://example.org/b${n}/` }),
    "change a local plugin": (n) => world.edit({ "local.tsx": localPlugin(n) }),
    "change a module that it imports": (n) => world.edit({ "word.ts": `export const word = "word ${n}";` }),
  };
  return {
    setUp() {
      world.configure({ extensions: ["./local.tsx", PACKAGE] });
      world.edit({ "packaged.cmark": "=base:main-content.edition\n" });
      for (const change of Object.values(ofFiles)) change(0);
      installPackage(world.root, 0);
    },
    ofFiles,
    betweenBuilds: { "change a package's version": (n) => installPackage(world.root, n) },
  };
}
