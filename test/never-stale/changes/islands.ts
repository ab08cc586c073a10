import { pureExtension } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

const PLUGIN = pureExtension(
  `sectionTypes: [ks.defineSectionType({ key: "live", body: "text", load: () => ({}), island: view })],
   islands: [view], renderers: [Live],
   siteTargets: (prefix) => [{ destination: prefix + "live-renderer.html", summary: {}, productionRule: Live({}) }]`,
  `const view = new URL("./live-view.tsx", import.meta.url);
   const Live = ks.defineRenderer("live", () => <ks.Island of={view} />);`,
);

export default function islands(world: World): Changes {
  const changeImport = (n: number) => world.edit({ "live-word.ts": `export default "live ${n}";` });
  return {
    setUp() {
      world.configure({ extensions: ["./live.tsx"] });
      world.edit({
        "live.tsx": PLUGIN,
        "live-view.tsx": 'import word from "./live-word.ts"; export default () => <i>{word}</i>;',
        "live-section.cmark": "=ext:live.txt\n",
      });
      changeImport(0);
    },
    ofFiles: { "change a module that an island imports": changeImport },
  };
}
