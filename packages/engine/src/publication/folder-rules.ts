import { resolve } from "node:path";
import type { Withholding } from "@kitchensink/core";
import { cacheDirOf } from "../cache/folders.ts";
import { realPath } from "../files/paths.ts";
import type { Mount, Setup } from "../setup/setup.ts";
import { REASONS } from "./reasons.ts";
import { type SourceGlobs, sourceGlobs } from "./source-globs.ts";

/** What the engine knows of a name in a mount's folder before it reads anything, so that the walk can pass it by. */
export class FolderRules {
  readonly globs: SourceGlobs;
  /** Why a subfolder is not entered, where the site reads none. */
  readonly subfolder: Withholding | undefined;
  readonly #mount: Mount;
  readonly #reserved: readonly { readonly real: string; readonly why: Withholding }[];

  constructor({ options, files, isOriginal }: Setup, mount: Mount) {
    const { settings } = mount;
    this.globs = sourceGlobs(settings);
    if (settings.subfolders === false) this.subfolder = REASONS.subfolder;
    if (settings.subfolders === undefined && isOriginal) this.subfolder = REASONS.originalSubfolder;
    this.#mount = mount;
    const reserved = new Map<string, Withholding>([...files].map((file) => [realPath(file), REASONS.setup]));
    if (options.outDir) reserved.set(realPath(resolve(options.outDir)), REASONS.output);
    reserved.set(realPath(cacheDirOf(options)), REASONS.cache);
    this.#reserved = [...reserved].map(([real, why]) => ({ real, why }));
  }

  /** `path` is from the mount's folder, and ends in `name`. */
  byName(name: string, path: string): Withholding | undefined {
    if (this.globs.isExcluded(this.#mount.folder + path)) return REASONS.excluded;
    if (name === "node_modules") return REASONS.packages;
    return name.startsWith(".") && !this.#isWantedDotName(path) ? REASONS.dotName : undefined;
  }

  /** `real` is an absolute path with its links followed. */
  byPlace(real: string): Withholding | undefined {
    // Paths of different lengths differ at once, where a lookup would have to read each of them whole.
    return this.#reserved.find((reserved) => reserved.real === real)?.why;
  }

  /** Whether `include` overrules a reason, for a file or for some of what a folder holds. */
  isOverruled({ publishedWhen }: Withholding, source: string): boolean {
    return publishedWhen !== "never" && (this.globs.isIncluded(source) || this.globs.leadsInto(`${source}/`));
  }

  #isWantedDotName(path: string): boolean {
    return this.#mount.registry.fileTypes.some(
      ({ definition: type }) => type.dotNames && (type.matches(path) || type.matches(`${path}/index.html`)),
    );
  }
}
