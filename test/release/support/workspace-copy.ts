import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT, releasedPackages } from "../../../scripts/workspace.mjs";
import { runner } from "./processes.ts";

const run = runner({
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@localhost",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@localhost",
});

/** A repository of the checkout as it stands, uncommitted changes included, less its pending changesets. */
export async function copyRepository(folder: string): Promise<string> {
  const listed = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0")) {
    if (!file || /^\.changeset\/.*\.md$/.test(file) || !existsSync(join(ROOT, file))) continue;
    cpSync(join(ROOT, file), join(folder, file));
  }
  await run(folder, "git", "init", "--quiet", "--initial-branch=main");
  await run(folder, "git", "add", "--all");
  await run(folder, "git", "commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message=Copy");
  return folder;
}

/** The same, as after an install and a build. Its packages link to each other, not to the checkout's. */
export async function copyBuiltRepository(folder: string): Promise<string> {
  await copyRepository(folder);
  for (const { folder: original } of releasedPackages()) {
    for (const name of ["dist", "node_modules"].filter((it) => existsSync(join(original, it)))) {
      const copy = join(folder, relative(ROOT, original), name);
      cpSync(join(original, name), copy, { recursive: true, verbatimSymlinks: true });
    }
  }
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}

export interface Packed {
  readonly name: string;
  readonly filename: string;
}

/** Packs as `pnpm publish` does, which turns `workspace:` and `catalog:` into ranges. */
export async function packAll(workspace: string, destination: string): Promise<Packed[]> {
  const filters = releasedPackages().flatMap(({ manifest }) => ["--filter", manifest.name]);
  return JSON.parse(await run(workspace, "pnpm", ...filters, "pack", "--json", "--pack-destination", destination));
}
