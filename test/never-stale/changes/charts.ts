import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

export default function charts(world: World): Changes {
  const changeData = (n: number) => world.edit({ "data/crops.csv": `crop,weight\nleeks,${n}\nbeans,3\n` });
  return {
    setUp() {
      world.edit({ "crops.cmark": post("Crops", "::chart[crops]\n\n::table[crops]") });
      changeData(0);
    },
    ofFiles: { "change the data file of a chart and a table": changeData },
  };
}
