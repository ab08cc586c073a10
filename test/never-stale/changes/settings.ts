import { pureExtension } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

const PLUGIN = pureExtension(
  `settings: own,
   renderers: [Motto],
   sectionTypes: [ks.defineSectionType({ key: "motto", body: "text", render: () => own.read().motto })],
   siteTargets: (prefix) => [{ destination: prefix + "motto.txt", productionRule: Motto({}), summary: {} }]`,
  `import * as v from "valibot";
   const own = ks.defineSettings({ motto: v.optional(v.string(), "none") });
   const Motto = ks.defineRenderer("motto", () => own.read().motto + " " + ks.settings().lang);`,
);

export default function settings(world: World): Changes {
  const own = { lang: "fr" };
  return {
    setUp() {
      world.configure({ extensions: ["./motto.ts"], mounts: [{ at: "/other/", source: "other", settings: own }] });
      world.edit({ "motto.ts": PLUGIN, "other/a.cmark": `${post("Autre", "Ici.")}=ext:motto.text\n` });
    },
    betweenBuilds: {
      "change a key that an extension declares": (n) => world.configure({ motto: `motto ${n}` }),
      "change the settings of a mount": (n) => {
        Object.assign(own, { lang: n % 2 ? "de" : "es", title: `Title ${n}` });
        world.configure({});
      },
    },
  };
}
