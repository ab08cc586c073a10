import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function diagrams(world: World): Changes {
  const page = { prose: 0, node: 0 };
  const write = (changes: Partial<typeof page>) => {
    const { prose, node } = Object.assign(page, changes);
    world.edit({ "diagram.md": `# Diagram\n\nProse ${prose}.\n\n~~~mermaid\ngraph LR\nA --> B${node}\n~~~\n` });
  };
  return {
    setUp() {
      world.configure({ extensions: ["@kitchensink/ext-diagrams"] });
      write({});
    },
    ofFiles: {
      "edit the prose around a diagram": (prose) => write({ prose }),
      "edit a diagram": (node) => write({ node }),
    },
  };
}
