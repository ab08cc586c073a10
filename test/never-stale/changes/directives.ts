import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

const TITLES = `import { defineExtension, defineSectionType } from "@kitchensink/core";
import * as v from "valibot";
const titles = defineSectionType({
  key: "titles",
  schema: v.object({}),
  fill: (_, { site }) => <h2>{site.articles.map(({ title }) => title).join()}</h2>,
});
export default defineExtension({ name: "titles", apiVersion: 1, sectionTypes: [titles] });
`;

export default function directives(world: World): Changes {
  let hasLater = false;
  let isNamed = false;
  return {
    setUp() {
      world.configure({ extensions: ["./titles.tsx", "@kitchensink/ext-wiki-links/backlinks"] });
      world.edit({
        "titles.tsx": TITLES,
        "directives.md":
          "# Directives\n\n::greet{name=Ada}\n\n::later\n\n::titles\n\n::include[_components/part.txt]\n\n[[A named page]]\n",
        "_components/part.txt": "Included.\n",
        "_components/greet.mustache": "<p>{{data.greeting.word}} {{name}}</p>",
        "data/greeting.yaml": "word: Hello\n",
      });
    },
    ofFiles: {
      "edit a component": (n) => world.edit({ "_components/greet.mustache": `<p>{{data.greeting.word}} ${n}</p>` }),
      "edit the data that a component shows": (n) => world.edit({ "data/greeting.yaml": `word: Hello ${n}\n` }),
      "edit an included file": (n) => world.edit({ "_components/part.txt": `Included ${n}.\n` }),
      "give a page the title that a wiki link names, or take it away": () => {
        isNamed = !isNamed;
        world.edit({ "named.md": isNamed ? "# A named page\n" : "# Another\n" });
      },
      "add or remove a component that a page names": () => {
        hasLater = !hasLater;
        world.edit({ "_components/later.mustache": hasLater ? "<p>Here</p>" : null });
      },
    },
  };
}
