import { chmodSync, chownSync, realpathSync, renameSync, rmSync, type Stats, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Writes a file whole or not at all. A link stays a link, and permissions stay, but for the `withheld` bits. */
export function replaceFile(path: string, content: string | Uint8Array, withheld = 0): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // Such as a terminal or a pipe, which a rename would destroy.
  if (existing && !existing.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const real = existing ? realpathSync(path) : path;
  const temporary = join(dirname(real), `.${basename(real)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    const mode = (existing?.mode ?? 0o666) & ~withheld;
    writeFileSync(temporary, content, { flag: "wx", mode });
    if (existing) {
      keepOwners(temporary, existing);
      chmodSync(temporary, mode);
    }
    renameSync(temporary, real);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function keepOwners(path: string, { uid, gid }: Stats): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}
