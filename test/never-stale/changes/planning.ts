import { pureExtension } from "../../../packages/engine/test/site.ts";
import type { Changes } from "../seeded-changes.ts";
import { post, type World } from "../world.ts";

const PLUGIN = pureExtension(
  `renderers: [Text],
  sectionTypes: [ks.defineSectionType({ key: "listed", body: "text", render: async (_, context) => {
    const data = await context.data();
    return <p>{JSON.stringify([data.names(), data.read("motto")])} <a href={ks.referenceHref({ page: "Linker" })}>by name</a></p>;
  } })],
  articleSlots: (article, site) => ({ "article-footer": [Text(site.linksTo(article).map(({ title }) => title).join())] }),
  siteTargets: (prefix, site) => [
    ["read.txt", ks.copy(String(site.readFile(new URL("../planned/read.txt", import.meta.url))))],
    ["later.txt", ks.deferred(() => Text(String(site.readFile("_data/later.txt"))))],
    ["data.txt", Text(JSON.stringify(site.data.names().map((name) => site.data.read(name))))],
    ["all.txt", Text(site.derive("titles", () => site.all.map(({ title }) => title).join()))],
    ["terms.txt", Text(site.taxonomies.hashtags.terms.map(({ url }) => url).join())],
  ].map(([name, productionRule]) => ({ destination: prefix + "planned/" + name, productionRule, summary: {} }))`,
  'const Text = ks.defineRenderer("text", (text) => text);',
);

export default function planning(world: World): Changes {
  const ofFiles = {
    "change a file that planning reads": (n) => world.edit({ "../planned/read.txt": n % 5 === 4 ? null : `read ${n}` }),
    "change a file that a deferred rule reads": (n) => world.edit({ "_data/later.txt": `later ${n}` }),
    "change a data file": (n) => world.edit({ "_data/motto.yaml": `words: [motto, ${n}]` }),
    "add or remove a data file": (n) => world.edit({ [`_data/more/${n % 2}.csv`]: n % 3 === 2 ? null : `n\n${n}\n` }),
    "change a link and the spelling of a hashtag": (n) => {
      const text = `${n % 2 ? "[reader](reader.cmark)" : "No link"}, ${n % 3 ? "#Planned" : "#planned"}`;
      world.edit({ "linker.cmark": post(`Linker ${n}`, text, { slug: `linker-${n % 2}` }) });
    },
  };
  return {
    setUp() {
      world.configure({ extensions: ["./planning.tsx"] });
      world.edit({ "planning.tsx": PLUGIN, "reader.cmark": `${post("Reader", "On #planned.")}=ext:listed.txt\n` });
      for (const change of Object.values(ofFiles)) change(0);
    },
    ofFiles,
  };
}
