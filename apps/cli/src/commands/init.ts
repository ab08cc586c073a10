import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { today } from "../scaffold/article.ts";
import { readTemplate, writeNewFiles } from "../scaffold/templates.ts";
import { hasConfig, isFolder } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print, quoted } from "../terminal/report.ts";
import { ownManifest } from "../version.ts";

function titleOf(folder: string): string {
  const words =
    basename(resolve(folder))
      .replace(/[-_\s]+/g, " ")
      .trim() || "My site";
  return words.replace(/^./u, (first) => first.toUpperCase());
}

export function run(folder: string, { layout }: { readonly layout: "blog" | "docs" | "pages" }): ExitStatus {
  if (existsSync(folder) && !isFolder(folder)) throw new WrongCall(`"${folder}" is a file`, "give a folder's name");
  const values = { title: JSON.stringify(titleOf(folder)).slice(1, -1), date: today(), version: ownManifest().version };
  const files = Object.entries({ ...readTemplate(layout, values), ...readTemplate("site", values) }).filter(
    ([path]) => {
      // Two configurations in two formats would be an error, as would two articles of one name.
      const rivals = [".cmark", ".md", ".markdown", ".html"].map((ending) => path.replace(/\.(cmark|md)$/, ending));
      if (existsSync(join(folder, path))) return true;
      if (basename(path) === "kitchen-sink.json") return !hasConfig(join(folder, path, ".."));
      return !rivals.some((rival) => existsSync(join(folder, rival)));
    },
  );
  print(writeNewFiles(folder, Object.fromEntries(files)));
  const enter = resolve(folder) === process.cwd() ? [] : [`  cd ${quoted(folder)}`];
  print(["", "To see the site:", ...enter, "  kitchen-sink serve"]);
  return EXIT.ok;
}
