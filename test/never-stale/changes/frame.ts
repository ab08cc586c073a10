import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function frame(world: World): Changes {
  const ofFiles = {
    "change the file of a slot": (n) => world.edit({ "slot.html": `<p>Slot ${n}</p>` }),
    "move the page that the menu names, and change its series": (n) =>
      world.edit({
        "in-menu.md": `---\ntitle: In the menu ${n}\ndate: 202${n % 3}-01-01\nslug: in-menu-${n % 2}\nseries: S${n % 2}\n---\n`,
      }),
  };
  return {
    setUp() {
      const menu = [{ title: "Page", url: "in-menu.md" }];
      world.configure({
        menu,
        slots: { "body-end": "slot.html" },
        taxonomies: { series: {} },
        archive: true,
        related: 2,
      });
      for (const change of Object.values(ofFiles)) change(0);
    },
    ofFiles,
  };
}
