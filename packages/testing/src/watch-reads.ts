import { AsyncLocalStorage } from "node:async_hooks";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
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

/** The files of the code that called `read`, the nearest first. Node's own have names that start with `node:`. */
function callersOf(read: Read): string[] {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, read);
  const frames = (trace.stack ?? "").matchAll(/^\s+at (?:.*? \()?(?:async )?(.+?):\d+:\d+\)?$/gm);
  return [...frames].map(([, script = ""]) => (script.startsWith("file:") ? fileURLToPath(script) : script));
}

function packageAround(path: string): string {
  const folder = dirname(path);
  return folder === path || fs.existsSync(join(folder, "package.json")) ? folder : packageAround(folder);
}

/** The cache knows of installed packages by their versions, and of a plugin's own code and styles by their digests. */
function isKnownToCache(file: string, callers: readonly string[]): boolean {
  if (file.includes(`${sep}node_modules${sep}`)) return true;
  const isOwner = (caller: string): boolean => isAbsolute(caller) && packageAround(caller) === packageAround(file);
  return /\.(?:js|json|css)$/.test(file) && callers.some(isOwner);
}

function note(path: unknown, read: Read): void {
  const files = watches.getStore();
  // Plugins' hooks run in an environment, and most of the host's own work does not.
  if (!files || !currentEnvironment() || !(typeof path === "string" || path instanceof URL)) return;
  const callers = callersOf(read);
  const [caller = "node:"] = callers;
  if (caller.startsWith("node:") || caller.startsWith(ENGINE_FOLDER)) return;
  const file = path instanceof URL ? fileURLToPath(path) : resolve(path);
  if (!watches.exit(() => isKnownToCache(file, callers))) files.add(file);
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
