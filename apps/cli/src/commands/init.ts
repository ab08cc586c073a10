import { existsSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { findOrigin } from "../install/origin.ts";
import { packageManagerOf } from "../install/package-manager.ts";
import { setUpProject } from "../install/site-project.ts";
import { today } from "../scaffold/article.ts";
import { siteSchema, writeEditorFiles } from "../scaffold/editor-files.ts";
import { readTemplate, writeNewFiles } from "../scaffold/templates.ts";
import { hasConfig, isFolder } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print, quoted } from "../terminal/report.ts";

function titleOf(folder: string): string {
  const words =
    basename(resolve(folder))
      .replace(/[-_\s]+/g, " ")
      .trim() || "My site";
  return words.replace(/^./u, (first) => first.toUpperCase());
}

/** The page that the new menu names: the folder's own, where it has one. */
function aboutPage(folder: string): string {
  const names = ["about.cmark", "about.markdown", "about.html"];
  return names.find((name) => existsSync(join(folder, name))) ?? "about.md";
}

/** Whether typing `kitchen-sink` works anywhere. npm and npx put their own folders on the path for one run only. */
function isOnPath(): boolean {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return folders.some((folder) => existsSync(join(folder, "kitchen-sink")));
}

/** A line for a project whose own package manager cannot install the one package. */
function managerNotice(folder: string): string[] {
  const manager = packageManagerOf(resolve(folder));
  if (manager === "npm" || findOrigin().kind === "registry") return [];
  return [
    "",
    `This folder uses ${manager}, and Kitchen Sink's tarball and git URL install with npm.`,
    "Use npm for this site, or install @kitchensink/cli from a registry.",
  ];
}

function nextSteps(folder: string, missing: string | undefined): string[] {
  const manager = findOrigin().kind === "registry" ? packageManagerOf(resolve(folder)) : "npm";
  const install = `  ${manager} ${missing ? `add ${quoted(missing)}` : "install"}`;
  const enter = resolve(folder) === process.cwd() ? [] : [`  cd ${quoted(folder)}`];
  if (!isOnPath()) return ["", "To see the site:", ...enter, install, "  npx kitchen-sink serve"];
  const forWorkflow = missing ? ["", "The Pages workflow needs Kitchen Sink in your package.json:", install] : [];
  return ["", "To see the site:", ...enter, "  kitchen-sink serve", ...forWorkflow];
}

export async function run(
  folder: string,
  { layout }: { readonly layout: "blog" | "docs" | "pages" },
): Promise<ExitStatus> {
  if (existsSync(folder) && !isFolder(folder)) throw new WrongCall(`"${folder}" is a file`, "give a folder's name");
  const hadConfig = hasConfig(folder) || hasConfig(join(folder, "src"));
  const values = { title: JSON.stringify(titleOf(folder)).slice(1, -1), date: today(), about: aboutPage(folder) };
  const files = Object.entries({
    ...readTemplate(layout, values),
    ...readTemplate("site"),
    ...readTemplate("editor"),
  }).filter(([path]) => {
    // Two configurations in two formats would be an error, as would two articles of one name.
    const rivals = [".cmark", ".md", ".markdown", ".html"].map((ending) => path.replace(/\.(cmark|md)$/, ending));
    if (existsSync(join(folder, path))) return true;
    if (basename(path) === "kitchen-sink.json") return !hasConfig(join(folder, path, ".."));
    return !rivals.some((rival) => existsSync(join(folder, rival)));
  });
  print(writeNewFiles(folder, Object.fromEntries(files)));
  const { written, missing } = await setUpProject(folder);
  // A configuration that was there may name code of its own, which `init` has no call to run.
  const isOurs = !hadConfig && !process.env.KITCHEN_SINK_CONFIG;
  writeEditorFiles(folder, isOurs ? (await siteSchema({ srcDir: folder })).schema : undefined);
  print([...written, ...managerNotice(folder), ...nextSteps(folder, missing)]);
  return EXIT.ok;
}
