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
  return {
    setUp() {
      world.configure({ extensions: ["./titles.tsx"] });
      world.edit({
        "titles.tsx": TITLES,
        "directives.md": "# Directives\n\n::greet{name=Ada}\n\n::later\n\n::titles\n",
        "_components/greet.mustache": "<p>{{data.greeting.word}} {{name}}</p>",
        "data/greeting.yaml": "word: Hello\n",
      });
    },
    ofFiles: {
      "edit a component": (n) => world.edit({ "_components/greet.mustache": `<p>{{data.greeting.word}} ${n}</p>` }),
      "edit the data that a component shows": (n) => world.edit({ "data/greeting.yaml": `word: Hello ${n}\n` }),
      "add or remove a component that a page names": () => {
        hasLater = !hasLater;
        world.edit({ "_components/later.mustache": hasLater ? "<p>Here</p>" : null });
      },
    },
  };
}
