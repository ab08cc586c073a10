import { type Diagnostic, filesOf, nearest, type Site, type SiteFile } from "@kitchensink/core";
import { type HtmlSource, pageType, partType, withoutExtension } from "./sources.ts";

export type HtmlFile = SiteFile<HtmlSource>;
export type PartFolder = ".layouts" | ".components" | ".templates";

/** How a control's name for a file or a folder is compared with a path. */
function keyOf(name: string): string {
  const path = withoutExtension(name.trim().normalize("NFC")).toLowerCase();
  return path
    .split(/[/\\]/)
    .filter((segment) => segment !== "" && segment !== ".")
    .join("/");
}

function newestFirst(a: HtmlFile, b: HtmlFile): number {
  const [first, second] = [a.data.date ?? "", b.data.date ?? ""];
  if (first !== second) return first < second ? 1 : -1;
  return withoutExtension(a.path).toLowerCase() < withoutExtension(b.path).toLowerCase() ? -1 : 1;
}

/** The HTML sources of one mount, by the names that controls give them, in any letter case. */
export class Project {
  readonly pages: readonly HtmlFile[];
  readonly #files = new Map<string, HtmlFile>();
  readonly #folders = new Map<string, HtmlFile[]>();

  constructor(site: Site, report: (diagnostic: Diagnostic) => void) {
    this.pages = filesOf(site, pageType);
    for (const file of [...filesOf(site, partType), ...this.pages]) {
      const key = keyOf(file.path);
      const twin = this.#files.get(key);
      // Two pages with one URL are the host's to report.
      if (twin && file.type === partType.name) {
        const message = `${twin.source} and ${file.source} have one name, since letter case is ignored`;
        report({ severity: "error", message, hint: "rename one of them", location: { file: file.source } });
      }
      this.#files.set(key, file);
      const folder = key.slice(0, Math.max(0, key.lastIndexOf("/")));
      const siblings = this.#folders.get(folder);
      if (siblings) siblings.push(file);
      else this.#folders.set(folder, [file]);
    }
  }

  file(path: string): HtmlFile | undefined {
    return this.#files.get(keyOf(path));
  }

  part(folder: PartFolder, name: string): HtmlFile | undefined {
    return this.file(`${folder}/${name}`);
  }

  hasFolder(path: string): boolean {
    return this.#folders.has(keyOf(path));
  }

  /** The files of a folder, newest first, then by name. */
  folder(path: string): HtmlFile[] {
    return this.#folders.get(keyOf(path))?.toSorted(newestFirst) ?? [];
  }

  nearestPart(folder: PartFolder, name: string): string | undefined {
    const names = (this.#folders.get(folder) ?? []).map(({ path }) => withoutExtension(path.slice(folder.length + 1)));
    return nearest(name, names);
  }

  nearestFolder(path: string): string | undefined {
    return nearest(path, this.#folders.keys());
  }
}
