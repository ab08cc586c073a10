import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { LoadContext } from "@kitchensink/core";
import { type EvaluateOptions, Session } from "dhall-ts";
import { nodeHost } from "dhall-ts/node";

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

/** How the imports of a text in `file`, a path from the source folder, are found. */
export function importOptions(file: string, access: Access): EvaluateOptions {
  const { srcDir, dhallRoot } = access.build;
  const { offline, mirrors } = access.settings.dhall;
  return {
    importRoots: [...new Set([dhallRoot, dirname(resolve(srcDir, file))])],
    host: hostFor(access),
    offline,
    mirrors: Object.fromEntries(Object.entries(mirrors).map(([prefix, folder]) => [prefix, resolve(srcDir, folder)])),
    session: sessionFor(access),
    onDependency({ kind }) {
      if (kind === "url") access.volatile();
    },
  };
}
