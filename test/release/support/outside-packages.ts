// The registry has no uplink, so it is stocked with the checkout's installed copies of other people's packages.
import { createHash, randomUUID } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { create } from "tar";
import { ROOT, readManifest, releasedPackages } from "../../../scripts/workspace.mjs";
import { writeFiles } from "./processes.ts";

const TARBALLS = join(ROOT, "node_modules/.cache/release-tests");
const BUILD_TOOLS = ["typescript"];

function findInstalled(name: string, from: string): string | undefined {
  const candidate = join(from, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return from.length > ROOT.length ? findInstalled(name, dirname(from)) : undefined;
}

function neededFolders(): string[] {
  const folders = new Set<string>();
  function visit(name: string, from: string): void {
    const folder = findInstalled(name, from);
    if (!folder?.includes("node_modules") || folders.has(folder)) return;
    folders.add(folder);
    visitNeeds(folder);
  }
  function visitNeeds(folder: string): void {
    const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = readManifest(folder);
    const peers = Object.keys(peerDependencies ?? {}).filter((name) => !peerDependenciesMeta?.[name]?.optional);
    for (const name of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers]) visit(name, folder);
  }
  for (const { folder } of releasedPackages()) visitNeeds(folder);
  for (const name of BUILD_TOOLS) visit(name, ROOT);
  return [...folders];
}

/** A git install asks for every tool of the root. All but the compiler are served empty: the build must not need them. */
function emptyTools(scratch: string, served: Set<string>): string[] {
  return Object.keys(readManifest(ROOT).devDependencies)
    .filter((name) => !served.has(name))
    .map((name) => {
      const { version } = readManifest(join(ROOT, "node_modules", name));
      return writeFiles(join(scratch, "empty", name), { "package.json": { name, version } });
    });
}

function pack(cwd: string, file: string): void {
  mkdirSync(dirname(file), { recursive: true });
  // To tar, a name that starts with "@" would be an archive to take entries from.
  const names = readdirSync(cwd).flatMap((name) => (name === "node_modules" ? [] : `./${name}`));
  // pnpm's files are hard links, which npm would skip. Compression would only cost time.
  const linkCache = Object.assign(new Map(), { get: () => undefined });
  // Two test files may be packing the same package.
  const partial = `${file}.${randomUUID()}`;
  create({ cwd, file: partial, prefix: "package", sync: true, portable: true, linkCache }, names);
  renameSync(partial, file);
}

export function distOf(tarball: Buffer, url: string): object {
  return {
    tarball: url,
    shasum: createHash("sha1").update(tarball).digest("hex"),
    integrity: `sha512-${createHash("sha512").update(tarball).digest("base64")}`,
  };
}

/** Writes verdaccio's storage directly, which is many times quicker than publishing. */
export function stockOutsidePackages(storage: string, scratch: string): void {
  const real = neededFolders();
  const versionsOf = new Map<string, Record<string, object>>();
  for (const folder of [...real, ...emptyTools(scratch, new Set(real.map((it) => readManifest(it).name)))]) {
    const manifest = readManifest(folder);
    const { name, version } = manifest;
    const fileName = `${basename(name)}-${version}.tgz`;
    const kept = join(real.includes(folder) ? TARBALLS : scratch, name, fileName);
    if (!existsSync(kept)) pack(folder, kept);
    mkdirSync(join(storage, name), { recursive: true });
    copyFileSync(kept, join(storage, name, fileName));
    const dist = distOf(readFileSync(kept), `http://127.0.0.1/${name}/-/${fileName}`);
    versionsOf.set(name, { ...versionsOf.get(name), [version]: { ...manifest, dist } });
  }
  for (const [name, versions] of versionsOf) {
    const packument = { name, versions, "dist-tags": { latest: Object.keys(versions)[0] }, time: {} };
    writeFiles(join(storage, name), {
      "package.json": { ...packument, _uplinks: {}, _distfiles: {}, _attachments: {} },
    });
  }
}
