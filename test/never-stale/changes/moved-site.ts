import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function movedSite(world: World): Changes {
  let isHidden = false;
  const configure = (word: string) => {
    const defaults = `defaults: [{ scope: { path: sometimes }, values: { published: ${!isHidden} } }]`;
    world.edit({ "jekyll/_config.yml": `word: ${word}\n${defaults}` });
  };
  const ofFiles = {
    "change a file that Liquid includes": (n) => world.edit({ "jekyll/_includes/part.html": `Part ${n}` }),
    "change a setting that Liquid shows": (n) => configure(`word${n}`),
    "hide a page through another generator's defaults, or show it": () => {
      isHidden = !isHidden;
      configure("plain");
    },
  };
  return {
    setUp() {
      world.configure({ mounts: [{ at: "/moved/", source: "jekyll" }] });
      world.edit({ "jekyll/a.md": "{% include part.html %} {{ site.word }}", "jekyll/sometimes.md": "Text." });
      for (const change of Object.values(ofFiles)) change(0);
    },
    ofFiles,
  };
}
