import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pureExtension, write } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

const PLUGIN = pureExtension(
  `assets: [new URL("../look/client.ts", import.meta.url)],
   sectionTypes: [ks.defineSectionType({ key: "plain", body: "text", assets: [new URL("../look/plain.css", import.meta.url)] })]`,
  'import "../look/imported.css";',
);

/** As pnpm does, it leaves each earlier version where it was. */
function installPackage(root: string, n: number) {
  const folder = join(root, `store/browser-${n}/node_modules/browser-word`);
  write(folder, { "package.json": `{ "version": "1.0.${n}" }`, "index.js": `export default "package ${n}";` });
  write(root, { "node_modules/.keep": "" });
  rmSync(join(root, "node_modules/browser-word"), { force: true });
  symlinkSync(folder, join(root, "node_modules/browser-word"));
}

export default function assets(world: World): Changes {
  // Outside the source folder, where only what was recorded is looked at.
  const edit = (file: string, text: string | null) => write(join(world.root, "look"), { [file]: text });
  let isShadowed = false;
  const ofFiles = {
    "change a stylesheet that needs no bundling": (n) => edit("plain.css", `.plain { order: ${n} }`),
    "change a font that an imported stylesheet names": (n) => edit("font.woff2", `font ${n}`),
    "let a module shadow another of the same name, or go": (n) => {
      isShadowed = !isShadowed;
      edit("word.ts", isShadowed ? `export default "typed ${n}";` : null);
    },
  };
  return {
    setUp() {
      world.configure({ extensions: ["./look.ts"] });
      world.edit({ "look.ts": PLUGIN, "plain.cmark": "=ext:plain.txt\n" });
      edit("client.ts", 'import word from "./word"; import other from "browser-word"; console.log(word, other);');
      edit("word.js", 'export default "plain";');
      edit("imported.css", '@import "./fonts.css";');
      edit("fonts.css", "@font-face { src: url(font.woff2) }");
      for (const change of Object.values(ofFiles)) change(0);
      installPackage(world.root, 0);
    },
    ofFiles,
    betweenBuilds: { "change the version of a package that a script imports": (n) => installPackage(world.root, n) },
  };
}
