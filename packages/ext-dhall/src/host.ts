import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { LoadContext } from "@kitchensink/core";
import { type EvaluateOptions, Session } from "dhall-ts";
import { nodeHost } from "dhall-ts/node";
import { dhallSettings } from "./settings.ts";

/** All that an evaluation may reach. A load context is one, and records each use. */
export type Access = Pick<LoadContext, "settings" | "build" | "readFile" | "readVariable" | "volatile">;

/** A session checks an import once for all articles, yet reads its files again through each one's own context. */
const sessions = new WeakMap<Access["settings"], Session>();

function sessionFor({ settings }: Access): Session {
  const session = sessions.get(settings) ?? new Session();
  sessions.set(settings, session);
  return session;
}

/** From the source folder, where the file is inside it. */
export function insideSource(path: string, { build }: Access): string | undefined {
  const inside = relative(build.srcDir, path);
  return inside.split(sep)[0] === ".." || isAbsolute(inside) ? undefined : inside.replaceAll(sep, "/");
}

function hostFor(access: Access): EvaluateOptions["host"] {
  const readVariable = (name: string) => access.readVariable(name);
  if (!access.build.untrusted) return { ...nodeHost(), readFile: (path) => access.readFile(path), readVariable };
  // `dhallRoot` is tried first and may be outside, so a file there counts as absent: the article's folder comes next.
  const readFile = (path: string) => (insideSource(path, access) === undefined ? undefined : access.readFile(path));
  return { readFile, readVariable };
}

/** The folder in which relative imports are looked for first. */
function importRoot(access: Access): string {
  const { build, settings } = access;
  // A program that makes an `Access` by hand may give the root itself.
  if (build.workingDirectory === undefined) return build.dhallRoot;
  const root = resolve(build.workingDirectory, dhallSettings.read(settings).dhallRoot ?? ".");
  return build.untrusted && insideSource(root, access) === undefined ? build.srcDir : root;
}

/** How the imports of a text in `file`, a path from the source folder, are found. */
export function importOptions(file: string, access: Access): EvaluateOptions {
  const { srcDir } = access.build;
  const { offline, mirrors } = dhallSettings.read(access.settings).dhall;
  return {
    importRoots: [...new Set([importRoot(access), dirname(resolve(srcDir, file))])],
    host: hostFor(access),
    offline: offline || access.build.offline === true,
    mirrors: Object.fromEntries(Object.entries(mirrors).map(([prefix, folder]) => [prefix, resolve(srcDir, folder)])),
    session: sessionFor(access),
    onDependency({ kind }) {
      if (kind === "url") access.volatile();
    },
  };
}
