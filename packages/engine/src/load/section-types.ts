import type { SectionType } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { Mount, Setup } from "../setup/setup.ts";
import { folderDependency, listFolder } from "./dependencies.ts";
import type { Dependency } from "./records.ts";

/** The section types that one source can use: those of the plugins, and those that the site defines in files. */
export class SectionTypes {
  readonly #setup: Setup;
  readonly #mount: Mount;
  readonly #depend: (dependency: Dependency) => void;
  #ofFiles: Map<string, Provided<SectionType>> | undefined;

  constructor(setup: Setup, mount: Mount, depend: (dependency: Dependency) => void) {
    this.#setup = setup;
    this.#mount = mount;
    this.#depend = depend;
  }

  /** A site's own file stands in for a plugin's type of the same key. */
  find(key: string, namespace?: string): Provided<SectionType> | undefined {
    if (!namespace) return this.find(key, "ext") ?? this.find(key, "base") ?? this.find(key, "generator");
    const registered = this.#mount.registry.sectionTypes.get(`${namespace}:${key}`);
    if (namespace !== "ext") return registered;
    return this.#definedInFiles().get(key) ?? registered;
  }

  keys(): string[] {
    const registered = [...this.#mount.registry.sectionTypes.values()].map(({ definition }) => definition.key);
    return [...this.#definedInFiles().keys(), ...registered];
  }

  /** A mount's own folder comes before the site's. A source that needs no such type never depends on the folders. */
  #definedInFiles(): Map<string, Provided<SectionType>> {
    if (this.#ofFiles) return this.#ofFiles;
    const types = new Map<string, Provided<SectionType>>();
    for (const parent of new Set([this.#mount.folder, ""])) {
      for (const { definition, provider } of this.#mount.registry.extensions) {
        if (!definition.sectionTypeFiles) continue;
        const folder = parent + definition.sectionTypeFiles.folder;
        this.#depend(folderDependency(folder, this.#setup));
        for (const path of listFolder(folder, this.#setup)) {
          const type = definition.sectionTypeFiles.define(path, `${folder}/${path}`);
          if (type && !types.has(type.key)) types.set(type.key, { definition: type, provider });
        }
      }
    }
    this.#ofFiles = types;
    return types;
  }
}
