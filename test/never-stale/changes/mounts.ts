import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

export default function mounts(world: World): Changes {
  const pages: string[] = [];
  const add = (n: number) => {
    pages.push(`../manual/part${n}/page.cmark`);
    world.edit({ [pages.at(-1)]: post(`Page ${n}`, "[up](../start.cmark)") });
  };
  return {
    setUp() {
      world.configure({ mounts: [{ at: "/manual/", source: "../manual", layout: "@kitchensink/layout-docs" }] });
      world.edit({ "../manual/start.cmark": post("Start", "Here.") });
      add(0);
    },
    ofFiles: {
      "add a source to a mount outside the source folder": add,
      "edit a source of that mount": (n) => world.edit({ "../manual/start.cmark": post(`Start ${n}`, `## Edit ${n}`) }),
      "delete a source of that mount": (n) => {
        world.edit({ [pages.shift()]: null });
        if (pages.length === 0) add(n);
      },
    },
  };
}
