import { type FileName, readFileName } from "../../urls/file-name.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { EleventySite } from "./config.ts";

const CODE_OR_INPUT_PATH =
  /^(`{3,}|~{3,})[\s\S]*?^\1|`[^`\n]*`|(?<=\]\(|href=")\/?(\w[\w/.-]*\.(md|njk|liquid))(?=[)"#])/gm;

/** `notes/notes.md` is its folder's page, as `notes/index.md` is. */
export function pathOf({ folders, name, index }: FileName): string {
  return `${(!index && folders.at(-1) === name ? folders : [...folders, name]).join("/")}/`;
}

/** Under Eleventy's InputPathToUrl plugin, a link may name a template by its path from the input folder. */
export function linkInputPaths(text: string, { input }: EleventySite, folder: SiteFolder): string {
  return text.replace(CODE_OR_INPUT_PATH, (found, _, path: string | undefined, ending) => {
    if (!path || folder.text(input + path) === undefined) return found;
    return ending === "md" ? `@/${path}` : `/${pathOf(readFileName(path))}`.replace("//", "/");
  });
}
