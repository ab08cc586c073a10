// Copies every package to standalone/, which is what the root's tarball holds.
//
// With `--into FOLDER` it writes all that the tarball holds there instead, and leaves the checkout alone.
// With `--prepare` it runs as npm's hook for a git URL, in a clone that has neither pnpm nor a build.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plainRange, ROOT, releasedPackages, standalonePath } from "./workspace.mjs";

const packages = releasedPackages();
const into = process.argv.includes("--into") ? process.argv.at(-1) : undefined;
const copyOf = ({ manifest }) => join(into ?? ROOT, standalonePath(manifest.name));

function withPlainRanges(ranges) {
  const entries = Object.entries(ranges ?? {}).map(([name, range]) => [name, plainRange(name, range, packages)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function copy(entry) {
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = entry.manifest;
  mkdirSync(copyOf(entry), { recursive: true });
  // A pattern stands for the folder in which it starts.
  for (const name of [...manifest.files.map((entry) => entry.split("/*")[0]), "README.md"]) {
    if (existsSync(join(entry.folder, name))) {
      cpSync(join(entry.folder, name), join(copyOf(entry), name), { recursive: true });
    }
  }
  for (const key of ["dependencies", "peerDependencies", "optionalDependencies"]) {
    manifest[key] = withPlainRanges(manifest[key]);
  }
  writeFileSync(join(copyOf(entry), "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

function compile({ folder, manifest }) {
  // The types were checked before the commit, and some that the check needs are not installed here.
  const steps = [manifest.scripts.build, manifest.scripts.postbuild].filter(Boolean);
  const env = { ...process.env, SKIP_TYPECHECK: "1" };
  for (const step of steps) execSync(step, { cwd: folder, env, stdio: "inherit" });
}

if (into) {
  packages.forEach(copy);
  for (const file of ["package.json", "LICENSE", "scripts/kitchen-sink.mjs"])
    cpSync(join(ROOT, file), join(into, file));
} else if (!process.argv.includes("--prepare")) {
  rmSync(join(ROOT, "standalone"), { recursive: true, force: true });
  packages.forEach(copy);
} else if (!existsSync(join(ROOT, "node_modules/.pnpm"))) {
  // npm runs the hook twice.
  for (const entry of packages.filter((it) => !existsSync(join(copyOf(it), "package.json")))) {
    compile(entry);
    copy(entry);
  }
}
