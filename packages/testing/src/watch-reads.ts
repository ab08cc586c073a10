import { AsyncLocalStorage } from "node:async_hooks";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { currentEnvironment } from "@kitchensink/core/host";

type Read = (...args: unknown[]) => unknown;

const READS = ["readFile", "readdir", "open", "opendir", "stat", "access"];
const WATCHED: readonly (readonly [owner: object, names: readonly string[]])[] = [
  [fs, [...READS, ...READS.map((name) => `${name}Sync`), "existsSync", "createReadStream"]],
  [fs.promises, READS],
];

const ENGINE_FOLDER = dirname(fileURLToPath(import.meta.resolve("@kitchensink/engine"))) + sep;
const watches = new AsyncLocalStorage<Set<string>>();
let openWatches = 0;
let restore = (): void => {};

/** The file of the code that called `read`. Node's own have names that start with `node:`. */
function callerOf(read: Read): string {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, read);
  const script = /^\s+at (?:.*? \()?(?:async )?(.+?):\d+:\d+\)?$/m.exec(trace.stack ?? "")?.[1] ?? "node:";
  return script.startsWith("file:") ? fileURLToPath(script) : script;
}

/** Whether the nearest package around a path is one that sites import, as opposed to a site's own project. */
function isInLibrary(path: string): boolean {
  const manifest = join(dirname(path), "package.json");
  if (!fs.existsSync(manifest)) return dirname(path) !== path && isInLibrary(dirname(path));
  const { exports, main, private: isPrivate } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  return Boolean(exports ?? (main && !isPrivate));
}

/** The cache knows of installed packages by their versions, and of a linked one's code and styles by their digests. */
function isKnownToCache(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`) || (/\.(?:js|json|css)$/.test(file) && isInLibrary(file));
}

function note(path: unknown, read: Read): void {
  const files = watches.getStore();
  // Plugins' hooks run in an environment, and most of the host's own work does not.
  if (!files || !currentEnvironment() || !(typeof path === "string" || path instanceof URL)) return;
  const caller = callerOf(read);
  if (caller.startsWith("node:") || caller.startsWith(ENGINE_FOLDER)) return;
  const file = path instanceof URL ? fileURLToPath(path) : resolve(path);
  if (!watches.exit(() => isKnownToCache(file))) files.add(file);
}

function wrapReads(): () => void {
  const originals = WATCHED.flatMap(([owner, names]) =>
    names.map((name) => {
      const original = Reflect.get(owner, name) as Read;
      function read(this: unknown, ...args: unknown[]): unknown {
        note(args[0], read);
        return original.apply(this, args);
      }
      Reflect.set(owner, name, Object.assign(read, original));
      return () => Reflect.set(owner, name, original);
    }),
  );
  syncBuiltinESMExports();
  return () => {
    for (const putBack of originals) putBack();
    syncBuiltinESMExports();
  };
}

/** Runs a build, and gives the absolute paths that its plugins read through `node:fs` and not through the host. */
export async function watchReads(build: () => Promise<unknown>): Promise<Set<string>> {
  const files = new Set<string>();
  if (openWatches++ === 0) restore = wrapReads();
  try {
    await watches.run(files, build);
  } finally {
    if (--openWatches === 0) restore();
  }
  return files;
}
