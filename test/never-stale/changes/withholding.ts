import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function withholding(world: World): Changes {
  let isPublic = false;
  return {
    setUp() {
      world.edit({ "bundle/index.md": "---\nexpiryDate: 2020-01-01\n---\nOld.", "bundle/notes.txt": "Notes" });
    },
    ofFiles: {
      "let an article expire with its files, or bring it back": () => {
        isPublic = !isPublic;
        world.edit({ "bundle/index.md": `---\nexpiryDate: ${isPublic ? 2999 : 2020}-01-01\n---\nOld.` });
      },
    },
  };
}
