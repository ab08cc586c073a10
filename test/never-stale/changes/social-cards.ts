import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

export default function socialCards(world: World): Changes {
  // Every other title is one that the font cannot draw. A mount of their own keeps the other articles from having cards.
  const retitle = (n: number) => world.edit({ "cards/shared.cmark": post(n % 2 ? `朝 ${n}` : `Card ${n}`, "Text.") });
  return {
    setUp() {
      const extensions = ["@kitchensink/ext-social-cards"];
      const mounts = [{ at: "/cards/", source: "cards", settings: { socialCards: {} } }];
      world.configure({ extensions, mounts, socialCards: false });
      retitle(0);
    },
    ofFiles: { "change the title on a social card": retitle },
  };
}
