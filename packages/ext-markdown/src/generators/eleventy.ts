import type { Page } from "../urls/file-name.ts";
import { type Generator, inPlace, lacksOurArticles } from "./generator.ts";

const TOOLING = /^(?:eleventy\.config\.\w+|_site\/.*)$|\.11tydata\.\w+$|(?:^|\/)([^/]+)\/\1\.json$/;

/** Its configuration is a program, which is never run. The input folder is taken where it is written out. */
export function eleventy(program: string): Generator {
  const written = /(?:\binput\s*:|setInputDirectory\()\s*["'`](?:\.\/?)?([^"'`]*?)\/?["'`]/.exec(program)?.[1];
  const input = written ? `${written}/` : "";
  return {
    name: "Eleventy",
    templates: "liquid",
    settings: { permalink: "eleventy" },
    owns: lacksOurArticles,
    place(path) {
      if (TOOLING.test(path)) return undefined;
      if (path.startsWith("public/")) return path.replace("public/", "static/");
      return path.startsWith(input) ? inPlace(path.slice(input.length)) : undefined;
    },
    pathOf,
  };
}

/** `notes/notes.md` is its folder's page, as `notes/index.md` is. */
function pathOf({ folders, name, slug, index }: Page): string {
  return `${(!index && folders.at(-1) === name ? folders : [...folders, slug ?? name]).join("/")}/`;
}
