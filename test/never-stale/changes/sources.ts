import { renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

const picture = (width: number) =>
  sharp({ create: { width, height: 8, channels: 3, background: "teal" } })
    .png()
    .toBuffer();

export default function sources(world: World): Changes {
  const posts: string[] = [];
  const add = (n: number) => {
    posts.push(`p${n}.cmark`);
    world.edit({ [`p${n}.cmark`]: post(`Post ${n}`, `[to](target.cmark) #tag${n % 2}`) });
  };
  const changeSlug = (n: number) => world.edit({ "target.cmark": post("Target", "Here.", { slug: `target-${n}` }) });
  const changeImage = async (n: number) => world.edit({ "photo.png": await picture(20 + n) });
  const changeSlyly = (n: number) => {
    world.edit({ "sly.cmark": post("Sly", String(n).padStart(5, "0")) });
    utimesSync(join(world.srcDir, "sly.cmark"), 1e9, 1e9);
  };
  return {
    async setUp() {
      world.edit({ "links.cmark": post("Links", "[to](target.cmark) ![A photo](photo.png)") });
      for (const change of [add, changeSlug, changeImage, changeSlyly]) await change(0);
    },
    ofFiles: {
      "add a source": add,
      "edit a source": (n) => world.edit({ [posts[n % posts.length]]: post("x".repeat(n), `## Edit ${n}`) }),
      "rename a source": (n) => {
        renameSync(join(world.srcDir, posts.shift()), join(world.srcDir, `moved${n}.cmark`));
        posts.push(`moved${n}.cmark`);
      },
      "delete a source": (n) => {
        world.edit({ [posts.pop()]: null });
        if (posts.length === 0) add(n);
      },
      "change a slug that others link to": changeSlug,
      "change an image": changeImage,
      "keep the size and the time": changeSlyly,
    },
  };
}
