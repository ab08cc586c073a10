import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { pureExtension, read, write } from "../../../packages/engine/test/site.ts";
import { COMMAND } from "../../support/command.ts";
import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

const KILLER = pureExtension(
  `siteTargets: (_, { articles }) => articles.filter(({ title }) => title === "Doomed").map(() =>
     ({ destination: "/last.txt", summary: {}, productionRule: () => process.kill(process.pid, "SIGKILL") }))`,
).replace('name: "local"', 'name: "killer"');

export default function outputs(world: World): Changes {
  const { root, srcDir, outDir, vars } = world;
  const somePage = (n: number) => Object.keys(read(outDir)).filter((file) => file.endsWith(".html"))[n % 5];
  return {
    setUp() {
      world.configure({ extensions: ["./killer.ts"] });
      world.edit({ "killer.ts": KILLER, "survivor.cmark": post("Survivor", "Here.") });
    },
    betweenBuilds: {
      "delete an output": (n) => write(outDir, { [somePage(n)]: null }),
      "edit an output": (n) => write(outDir, { [somePage(n)]: "vandalised" }),
      "kill a build, then undo what it saw": () => {
        const before = world.text("survivor.cmark");
        world.edit({ "doomed.cmark": post("Doomed", "#doomed"), "survivor.cmark": post("Changed", "") });
        const args = [COMMAND, "produce", "--srcDir", srcDir, "--outDir", outDir, "--var", `word=${vars.word}`];
        expect(spawnSync(process.execPath, args, { cwd: root }).signal).toBe("SIGKILL");
        expect(existsSync(join(outDir, "doomed.html"))).toBe(true);
        world.edit({ "doomed.cmark": null, "survivor.cmark": before });
      },
    },
  };
}
