#!/usr/bin/env node
// Committed, so that a package manager can link the command before the first build.

// To compile the bundle takes longer than to evaluate a typical configuration. Node 22 can keep the compiled code.
// The rest of this file does that for Node 20, where it saves 7 ms of the 15 that the command adds to Node's start.
// It is all in this file, as to load another would cost part of that.
const fs = require("node:fs");
const path = require("node:path");

const BUNDLE = path.join(__dirname, "../dist/bundle/cli.cjs");

if (module.constructor.enableCompileCache) {
  if (!process.argv.includes("--no-cache")) module.constructor.enableCompileCache();
  require(BUNDLE);
} else {
  runWithCodeCache(cacheFile());
}

/** One file for each command, as it holds only the functions that ran. Windows cannot say who may have written it. */
function cacheFile() {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const home = XDG_CACHE_HOME || (HOME && path.join(HOME, ".cache"));
  if (!home || !path.isAbsolute(home) || !process.getuid || process.argv.includes("--no-cache")) return undefined;
  const command = /^[a-z][a-z-]*$/.test(process.argv[2] ?? "") ? process.argv[2] : "normalize";
  return path.join(home, "dhall-ts", `${command}-${process.version}-${process.arch}`);
}

function runWithCodeCache(file) {
  const source = fs.readFileSync(BUNDLE);
  const cachedData = file && readCode(file, source);
  const { Script } = require("node:vm");
  const script = new Script(`(function (require, __filename) {${source}\n})`, { filename: BUNDLE, cachedData });
  if (file && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", (status) => status === 0 && writeCode(file, source, script.createCachedData()));
  }
  const requireFromBundle = (name) => process.getBuiltinModule(name) ?? module.constructor.createRequire(BUNDLE)(name);
  script.runInThisContext()(requireFromBundle, BUNDLE);
}

/** V8 checks only its own version and the source's length. So the file has the source, and the code twice to show damage. */
function readCode(file, source) {
  try {
    const { uid, mode } = fs.lstatSync(file);
    if (uid !== process.getuid() || mode & 0o022) return undefined;
    const stored = fs.readFileSync(file);
    const copies = stored.subarray(source.length);
    const code = copies.subarray(0, copies.length / 2);
    const isSound = source.equals(stored.subarray(0, source.length)) && code.equals(copies.subarray(code.length));
    return isSound && code.length > 0 ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCode(file, source, code) {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.rmSync(file, { force: true });
    // A run that reads it half written takes it as damaged.
    fs.writeFileSync(file, Buffer.concat([source, code, code]), { flag: "wx", mode: 0o600 });
  } catch {
    // A cache that cannot be written only costs time.
  }
}
