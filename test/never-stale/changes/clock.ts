import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

const DAY = 86_400_000;

export default function clock(world: World): Changes {
  const schedule = (n: number) => {
    const publishAt = new Date(world.now + DAY / 2).toISOString();
    world.edit({ [`later${n}.cmark`]: post("Later", "Soon.", { publishAt }) });
  };
  return {
    setUp: () => schedule(0),
    betweenBuilds: {
      "let a publishAt pass": (n) => {
        world.now += DAY;
        schedule(n);
      },
    },
  };
}
