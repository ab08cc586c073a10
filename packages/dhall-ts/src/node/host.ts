import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Host, ImportCache } from "../imports/host.ts";
import { replaceFile } from "./replace-file.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** This machine's files, network and standard cache, and the given variables. */
export function nodeHost(env: Environment = process.env): Host {
  const home = env.HOME || process.getBuiltinModule("node:os").homedir();
  const cacheHome = env.XDG_CACHE_HOME || (process.platform === "win32" && env.LOCALAPPDATA) || join(home, ".cache");
  return {
    readFile: readIfPresent,
    readVariable: (name) => (Object.hasOwn(env, name) ? env[name] : undefined),
    fetch: (url, init) => fetch(url, init),
    cache: folderCache(join(cacheHome, "dhall")),
    directory: process.cwd(),
    home,
    configHome: env.XDG_CONFIG_HOME || join(home, ".config"),
    // Loaded here, since most runs hash nothing.
    sha256: (bytes) => process.getBuiltinModule("node:crypto").createHash("sha256").update(bytes).digest("hex"),
  };
}

// Synchronous: imports are many, small and read one after another, so a trip to the thread pool would dominate.
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw code === "EISDIR" ? new Error("it is a folder") : error;
  }
}

/** Laid out as the standard says, so other Dhall tools share it. One that cannot be used only costs time. */
function folderCache(folder: string): ImportCache {
  const pathOf = (hash: string): string => join(folder, `1220${hash}`);
  return {
    read(hash) {
      try {
        return existsSync(pathOf(hash)) ? readFileSync(pathOf(hash)) : undefined;
      } catch {
        return undefined;
      }
    },
    write(hash, bytes) {
      try {
        mkdirSync(folder, { recursive: true });
        replaceFile(pathOf(hash), bytes);
      } catch {
        // A read-only home is common in containers.
      }
    },
  };
}
