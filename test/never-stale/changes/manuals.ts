import type { Changes } from "../seeded-changes.ts";
import type { World } from "../world.ts";

export default function manuals(world: World): Changes {
  const summary = (n: number) => `[First ${n}](a.md)\n${n % 2 ? "- [Second](b.md)" : ""}`;
  const mkdocs = (n: number) => `markdown_extensions: [pymdownx.snippets${n % 2 ? ", pymdownx.mark" : ""}]`;
  return {
    setUp() {
      const layout = "@kitchensink/layout-docs";
      world.configure({ mounts: ["book", "mkdocs"].map((name) => ({ at: `/${name}/`, source: name, layout })) });
      world.edit({
        "book/book.toml": "[output.html.print]\nenable = false",
        "book/src/SUMMARY.md": summary(0),
        "book/src/a.md": "{{#include ../part.txt}}",
        "book/src/b.md": "# B",
        "book/part.txt": "Part",
        "mkdocs/mkdocs.yml": mkdocs(0),
        "mkdocs/docs/index.md": '# Home\n\n--8<-- "part.txt"',
        "mkdocs/part.txt": "==Part==",
      });
    },
    ofFiles: {
      "edit the files that two manuals include": (n) =>
        world.edit({ "book/part.txt": `Part ${n}`, "mkdocs/part.txt": `==Part ${n}==` }),
      "edit a book's summary and a manual's configuration": (n) =>
        world.edit({ "book/src/SUMMARY.md": summary(n), "mkdocs/mkdocs.yml": mkdocs(n) }),
    },
  };
}
