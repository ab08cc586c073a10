import { readdirSync } from "node:fs";
import { join } from "node:path";
import { write } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function search(world: World): Changes {
  const note = (lang: string, text: string) =>
    world.edit({ "note.md": `---\ntitle: Note\nlang: ${lang}\n---\n## L’argile\n\n${text}\n` });
  const index = join(world.outDir, "ks-search");
  const someFile = (n: number) => {
    const files = readdirSync(index, { recursive: true, encoding: "utf8" }).filter((file) => file.includes("."));
    return files.sort()[(7 * n) % files.length];
  };
  return {
    setUp: () => note("fr", "京都"),
    ofFiles: {
      "move a page to the search index of another language": (n) => note(["en", "ja", "de"][n % 3], `Łódź ${n}`),
    },
    betweenBuilds: {
      "damage a file of the search index": (n) => write(index, { [someFile(n)]: n % 2 ? null : "vandalised" }),
    },
  };
}
