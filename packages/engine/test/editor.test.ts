import { openEditorSite } from "@kitchensink/engine/editor";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

test("plans the URL that a moved source would get, in its language and as an extension arranges it", async () => {
  const arranging = extension(
    'arrangeSources: (sources) => sources.map(({ source, path }) => ({ source, path: path.replace("content/", "") }))',
  );
  const { options } = createSite(
    {
      "arrange.js": arranging,
      "content/a.cmark": article("A"),
      "content/a.fr.cmark": article("Un"),
      "content/c.cmark": article("C", "", { slug: "sea" }),
    },
    { languages: { en: {}, fr: {} }, extensions: ["./arrange.js"] },
  );
  const site = await openEditorSite(options);
  onTestFinished(() => site.close());
  const moves = {
    "content/a.cmark": "content/fr/z.cmark",
    "content/a.fr.cmark": "content/b.fr.cmark",
    "content/c.cmark": "content/d/e.cmark",
  };
  expect(Object.fromEntries(await site.planMoves(new Map(Object.entries(moves))))).toEqual({
    "content/a.cmark": { path: "z.cmark", urlBefore: "/a.html", url: "/fr/z.html" },
    "content/a.fr.cmark": { path: "b.cmark", urlBefore: "/fr/a.html", url: "/fr/b.html" },
    "content/c.cmark": { path: "d/e.cmark", urlBefore: "/sea.html", url: "/d/sea.html" },
  });
  expect(site.view("content/a.cmark")?.url).toBe("/a.html");
});
