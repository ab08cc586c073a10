import {
  type BuildFacts,
  type Contents,
  defineFileType,
  type FileType,
  readBytes,
  type Site,
  type SiteFile,
} from "@kitchensink/core";
import { type DhallAccess, evaluateDhall, readDhallImports } from "@kitchensink/ext-dhall";
import { templateScope } from "./scope.ts";
import { siteData } from "./site-data.ts";

/** A template is evaluated once the whole site is known, when nothing may be read. So its imports come with it. */
interface DhallFile {
  readonly text: string;
  readonly build: BuildFacts;
  readonly files: readonly (readonly [path: string, contents: Contents])[];
  readonly variables: readonly (readonly [name: string, value: string])[];
}

export const dhallFile: FileType<DhallFile> = defineFileType<DhallFile>({
  name: "dhall-targets",
  matches: (path) => /\.targets\.dhall$/i.test(path),
  async load(file, context) {
    const text = file.text();
    const files = new Map<string, Contents>();
    const variables = new Map<string, string>();
    const recording: DhallAccess = {
      settings: context.settings,
      build: context.build,
      volatile: () => context.volatile(),
      readFile(path) {
        const bytes = context.readFile(path);
        if (bytes) files.set(path, context.store(bytes));
        return bytes;
      },
      readVariable(name) {
        const value = context.readVariable(name);
        if (value !== undefined) variables.set(name, value);
        return value;
      },
    };
    await readDhallImports({ text, file: context.source, line: 1 }, recording);
    return { text, build: { ...context.build }, files: [...files], variables: [...variables] };
  },
});

export async function evaluateFile({ source, data }: SiteFile<DhallFile>, site: Site): Promise<unknown> {
  const [files, variables] = [new Map(data.files), new Map(data.variables)];
  const replaying: DhallAccess = {
    settings: site.settings,
    build: data.build,
    volatile() {},
    readFile(path) {
      const contents = files.get(path);
      return contents === undefined ? undefined : readBytes(contents);
    },
    readVariable: (name) => variables.get(name),
  };
  const { withTypes } = await import("./dhall-scope.ts");
  const scope = withTypes(templateScope(siteData(site), data.build.vars));
  return evaluateDhall({ text: data.text, file: source, line: 1 }, scope, replaying);
}
