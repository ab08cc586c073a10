import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

const VARIABLE = "NEVER_STALE_WORD";

export default function importsAndVariables(world: World): Changes {
  const changeImport = (n: number) => world.edit({ "../lib/inner.dhall": `"inner ${n}"` });
  const changeVariable = (n: number) => Object.assign(process.env, { [VARIABLE]: `variable ${n}` });
  return {
    setUp() {
      world.edit({
        "../lib/outer.dhall": './inner.dhall ++ (./maybe.dhall ? "absent")',
        "imports.cmark": '=base:main-content.dhall\n{ format = "cmark", contents = ../lib/outer.dhall }\n',
        "variable.cmark": `=base:main-content.dhall\n{ format = "cmark", contents = env:${VARIABLE} as Text }\n`,
        "vars.cmark": "=base:main-content.mustache\n{{kitchensink.vars.word}}\n",
      });
      changeImport(0);
      changeVariable(0);
    },
    ofFiles: {
      "change an import of an import": changeImport,
      "let an absent import appear, or go": () =>
        world.edit({ "../lib/maybe.dhall": existsSync(join(world.root, "lib/maybe.dhall")) ? null : '"here"' }),
    },
    betweenBuilds: {
      "change a variable": changeVariable,
      "change --var": (n) => Object.assign(world.vars, { word: `var ${n}` }),
    },
  };
}
