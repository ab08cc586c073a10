import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Writes a file whole or not at all. A link stays a link, and permissions stay as they were. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // Such as a terminal or a pipe, which a rename would destroy.
  if (existing && !existing.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const real = existing ? realpathSync(path) : path;
  const temporary = join(dirname(real), `.${basename(real)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: existing?.mode });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, real);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
