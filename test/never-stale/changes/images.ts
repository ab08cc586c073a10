import sharp from "sharp";
import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

export default function images(world: World): Changes {
  let isShown = false;
  function toggle() {
    isShown = !isShown;
    world.edit({ "album.cmark": post("Album", `${isShown ? "!" : ""}[Wide](wide.jpg)`) });
  }
  return {
    async setUp() {
      const wide = sharp({ create: { width: 1700, height: 8, channels: 3, background: "teal" } });
      world.edit({ "wide.jpg": await wide.jpeg().toBuffer() });
      toggle();
    },
    ofFiles: { "show an image that was only linked, or stop": toggle },
  };
}
